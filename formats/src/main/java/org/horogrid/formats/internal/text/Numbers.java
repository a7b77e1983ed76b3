package org.horogrid.formats.internal.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ZERO_FRACTION = Pattern.compile("-?\\d+[.,]0{1,2}");

    private static final Pattern COUNTED = Pattern.compile("(?i)(?:number|fibonacci|colou?r|carpet|walk)\\h*+:");
    private static final Pattern PART_FRACTION = Pattern.compile("(?<=\\d)[.,]00?(?=/|\\z)");

    private Numbers() {}

    /** Returns the number, or null if the text is none. A lone point or comma is the decimal mark. */
    public static @Nullable BigDecimal parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':' || (c == '-' && i == 4 && text.length() > 7)) {
                return null;
            }
            marks += c >= '0' && c <= '9' ? 0 : c == '.' ? 1 : 2;
        }
        if ((marks < 2 && text.length() > marks) || PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return null;
        }
        String fraction = grouped.group(3) == null ? "" : grouped.group(3).replace(',', '.');
        return new BigDecimal(grouped.group(1).replace(grouped.group(2), "") + fraction);
    }

    /** Returns a number of up to 18 digits that has no sign, mark or leading zero, and -1 for any other text. */
    public static long plainWhole(String text) {
        int length = text.length();
        if (length == 0 || length > 18 || (length > 1 && text.charAt(0) == '0')) {
            return -1;
        }
        long number = 0;
        for (int i = 0; i < length; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    /** Tells whether the mark in a number such as 1,000 may be decimal or may group thousands. */
    static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    /**
     * Rewrites a number such as 1,000 so that it is not ambiguous, and leaves any other text alone.
     *
     * @throws BadInputException if the options do not say what its mark is
     */
    public static String settled(String column, String text, TextOptions options) {
        if (!isAmbiguous(text)) {
            return text;
        }
        if (options.decimalMark().isEmpty()) {
            throw new SettingNeededException(
                    Setting.DECIMAL_MARK,
                    column + " " + Problems.quote(text) + " may have a decimal mark or a thousands" + " separator");
        }
        boolean decimal = text.contains(options.decimalMark().get() == TextOptions.DecimalMark.POINT ? "." : ",");
        return decimal ? text + "0" : text.replaceAll("[.,]", "");
    }

    public static long whole(String column, String text, long most) {
        String subject = column + " " + Problems.quote(text);
        // Under a limit below 1,000, the mark can only be decimal.
        if (most >= 1000 && isAmbiguous(text)) {
            throw new BadInputException(
                    subject + " may have a decimal mark or a thousands separator; write digits only");
        }
        BigDecimal number = parse(text);
        if (number == null || number.signum() < 0 || number.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(subject + " is not a whole number of 0 or more");
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new BadInputException(subject + " is more than " + most);
        }
        return number.longValueExact();
    }

    /** Turns 3.0 into 3, and leaves any other text alone. */
    public static String withoutZeroFraction(String text) {
        int mark = Math.max(text.indexOf('.'), text.indexOf(','));
        return mark > 0 && ZERO_FRACTION.matcher(text).matches() ? text.substring(0, mark) : text;
    }

    /** Does the same to the whole numbers in a tile's name, as in {@code walk:3.0/2.0}. */
    public static String tileName(String text) {
        return COUNTED.matcher(text).lookingAt()
                ? PART_FRACTION.matcher(text).replaceAll("")
                : withoutZeroFraction(text);
    }
}
