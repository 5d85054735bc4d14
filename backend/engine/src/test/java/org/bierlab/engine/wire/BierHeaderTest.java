package org.bierlab.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.bierlab.engine.bits.Bits;
import org.bierlab.engine.tables.Header;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BierHeaderTest {
  private static final String BIER_RUST = "0000430751100003f1040011000000000000ffff";
  private static final String EBIERPF =
      "186a1b400131b207428403ff000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";

  @Test
  void readsTheHeaderOfBierRust() {
    Bits lowest16 = Bits.of(IntStream.rangeClosed(1, 16).toArray());
    assertThat(read(BIER_RUST))
        .isEqualTo(new BierHeader(4, 1, true, 7, 5, 1, 64, 3, 3, 4, 4, 17, lowest16));
  }

  @Test
  void readsTheHeaderOfEbierpfAndWritesItBack() {
    BierHeader header = read(EBIERPF);
    assertThat(header)
        .isEqualTo(
            new BierHeader(100001, 5, true, 64, 0, 1, 256, 111111, 1, 10, 4, 1023, header.bits()));
    assertThat(header.bits().positions()).startsWith(1, 2, 3, 4, 5, 10, 11, 12, 13).endsWith(241);
    assertThat(hex(header)).isEqualTo(EBIERPF);
  }

  @Test
  void routersAcceptOnlyVersionZero() {
    assertThat(read(BIER_RUST).accepted()).isEmpty();
    assertThat(read(EBIERPF).accepted()).isEmpty();
    assertThat(read("0000430750100003000400110000000000000005").accepted())
        .contains(new Header.Bier(4, Bits.of(1, 3), 7, true, 3, 17));
  }

  @ParameterizedTest
  @CsvSource({"64,1", "128,2", "256,3", "512,4", "1024,5", "2048,6", "4096,7"})
  void writesEveryLengthWithItsCodeAndBitOneLast(int length, int code) {
    BierHeader header =
        new BierHeader(
            0xfffff, 7, true, 255, 5, 0, length, 0xfffff, 3, 63, 63, 65535, Bits.of(1, length));
    assertThat(hex(header))
        .isEqualTo("ffffffff50" + code + "fffffcfffffff80" + "00".repeat(length / 8 - 2) + "01");
    assertThat(read(hex(header))).isEqualTo(header);
  }

  @Test
  void namesWhatIsWrongWithABrokenHeader() {
    assertThatThrownBy(() -> read("00004307")).hasMessageContaining("4 of 12 bytes");
    assertThatThrownBy(() -> read(BIER_RUST.substring(0, 30))).hasMessageContaining("3 of 8 bytes");
    assertThatThrownBy(() -> read("0000430750800003f1040011")).hasMessageContaining("BSL code 8");
    assertThatThrownBy(() -> new LabelEntry(1 << 20, 0, true, 1)).hasMessageContaining("20 bits");
  }

  @Test
  void theCompactHeaderIsFourBytesAndTheBitString() {
    CompactHeader header = new CompactHeader(70_000, true, 4, 9, Bits.of(2, 64));
    ByteBuffer bytes = ByteBuffer.allocate(12);
    header.write(bytes, 64);
    assertThat(HexFormat.of().formatHex(bytes.array())).isEqualTo("88b844098000000000000002");
    assertThat(CompactHeader.read(bytes.flip(), 64)).isEqualTo(header);
  }

  private static BierHeader read(String hex) {
    return BierHeader.read(ByteBuffer.wrap(HexFormat.of().parseHex(hex)));
  }

  private static String hex(BierHeader header) {
    ByteBuffer bytes = ByteBuffer.allocate(BierHeader.FIXED_BYTES + header.bitStringLength() / 8);
    header.write(bytes);
    return HexFormat.of().formatHex(bytes.array());
  }
}
