package org.bierlab.server.streams;

import com.fasterxml.jackson.annotation.JsonRawValue;

/**
 * A part of a stream.
 *
 * @param messages in order, with no gap
 * @param lastSeq the number of the stream's newest message; ask again if these stop short of it
 * @param ended whether the newest message is the stream's last
 */
public record MessagePage(@JsonRawValue String messages, long lastSeq, boolean ended) {}
