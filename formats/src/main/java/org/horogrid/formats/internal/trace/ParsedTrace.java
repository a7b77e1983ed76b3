package org.horogrid.formats.internal.trace;

import java.util.List;

/** The rows of a log in file order: the sender's and the recipient's places among the names, and the microsecond. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ParsedTrace(List<String> names, int[] from, int[] to, long[] micros) {}
