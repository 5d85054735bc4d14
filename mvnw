#!/bin/sh
# Runs Maven: the installed one if it is 3.8 or newer, and otherwise a pinned release, which is
# downloaded once from Apache's archive and checked.
set -eu

version=3.9.9
sha512=a555254d6b53d267965a3404ecb14e53c3827c09c3b94b5678835887ab404556bfaf78dcfe03ba76fa2508649dca8531c74bca4d5846513522404d48e8c4ac8b
url=https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz
cache=${XDG_CACHE_HOME:-$HOME/.cache}/bierlab
pinned=$cache/apache-maven-$version

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

if mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'; then
  exec mvn "$@"
fi

if [ ! -x "$pinned/bin/mvn" ]; then
  echo "mvnw: downloading Maven $version" >&2
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  archive=$work/maven.tar.gz
  if command -v curl >/dev/null; then
    curl -fsSL -o "$archive" "$url"
  else
    wget -q -O "$archive" "$url"
  fi || fail "cannot download $url. Install Maven 3.8 or newer instead."
  found=$(sha512sum "$archive" 2>/dev/null || shasum -a 512 "$archive")
  [ "${found%% *}" = "$sha512" ] || fail "the download of $url has the wrong checksum."
  tar -xzf "$archive" -C "$work"
  mv "$work/apache-maven-$version" "$pinned"
  rm -rf "$work"
fi
exec "$pinned/bin/mvn" "$@"
