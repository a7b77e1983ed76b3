package org.horogrid.formats.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Reads the commonest stamps, {@code 2004-04-15 14:56:01.5} with or without Z or {@code +02:00}, without a regex. */
final class IsoTimes {
    /** Stands for a text of another form, or a time that does not exist. */
    static final long OTHER = Long.MIN_VALUE;

    private static final int TO_SECONDS = 19;

    private IsoTimes() {}

    static long micros(String text, ZoneId zone) {
        int length = text.length();
        if (length < TO_SECONDS
                || text.charAt(4) != '-'
                || text.charAt(7) != '-'
                || (text.charAt(10) != ' ' && text.charAt(10) != 'T')
                || text.charAt(13) != ':'
                || text.charAt(16) != ':') {
            return OTHER;
        }
        int at = TO_SECONDS;
        int fraction = 0;
        if (at + 1 < length && text.charAt(at) == '.') {
            at++;
            for (int place = 100_000; at < length && digits(text, at, 1) >= 0; place /= 10) {
                fraction += place * digits(text, at++, 1);
            }
        }
        try {
            ZoneId stated = at == length ? zone : ZoneOffset.of(text.substring(at));
            int year = digits(text, 0, 4);
            return year < 0
                    ? OTHER
                    : fraction
                            + Times.micros(
                                    LocalDate.of(year, digits(text, 5, 2), digits(text, 8, 2)),
                                    LocalTime.of(digits(text, 11, 2), digits(text, 14, 2), digits(text, 17, 2)),
                                    stated);
        } catch (DateTimeException e) {
            return OTHER;
        }
    }

    /** Whether what follows the seconds may be a bare offset, so that trying is worth the risk of an exception. */
    static boolean mayBe(String text) {
        if (text.length() < TO_SECONDS || text.indexOf(' ', TO_SECONDS) >= 0 || text.indexOf(',') >= 0) {
            return false;
        }
        char last = text.charAt(text.length() - 1);
        return last == 'Z' || (last >= '0' && last <= '9');
    }

    private static int digits(String text, int start, int count) {
        int value = 0;
        for (int i = start; i < start + count; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }
}
