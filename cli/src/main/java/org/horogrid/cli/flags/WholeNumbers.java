package org.horogrid.cli.flags;

import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the whole numbers of flags. Picocli's own converters call one that is too large "not an int". */
public final class WholeNumbers {
    private WholeNumbers() {}

    public static void register(CommandLine parser) {
        parser.registerConverter(int.class, text -> (int) parse(text, Integer.MAX_VALUE));
        parser.registerConverter(Integer.class, text -> (int) parse(text, Integer.MAX_VALUE));
        parser.registerConverter(long.class, text -> parse(text, Long.MAX_VALUE));
        parser.registerConverter(Long.class, text -> parse(text, Long.MAX_VALUE));
    }

    private static long parse(String text, long most) {
        if (!text.matches("[-+]?\\d+")) {
            throw new TypeConversionException("'" + text + "' is not a whole number");
        }
        try {
            return most == Integer.MAX_VALUE ? Integer.parseInt(text) : Long.parseLong(text);
        } catch (NumberFormatException tooLong) {
            throw new TypeConversionException("'" + text + "' is too large; a number here is at most " + most);
        }
    }
}
