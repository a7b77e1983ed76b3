package org.horogrid.cli.flags;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's share, as a fraction or a percentage: {@code 30%} is the very same number as {@code 0.3}. */
public final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        try {
            return isPercentage(text) ? ofPercentage(text) : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a share such as 0.3 or 30%");
        }
    }

    static boolean isPercentage(String text) {
        return text.strip().endsWith("%");
    }

    /** Dividing a double by 100 would round twice, and a seed would then give another soup. */
    static double ofPercentage(String text) {
        String number = text.replaceFirst("\\h*%\\s*$", "").strip().replace(',', '.');
        return Double.parseDouble(number + "e-2");
    }
}
