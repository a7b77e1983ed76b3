package org.horogrid.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.horogrid.formats.internal.io.StandardOutput;
import org.horogrid.formats.internal.io.UnwritableException;
import org.horogrid.formats.internal.refusal.CarryNeededException;
import org.horogrid.formats.internal.refusal.Causes;
import org.horogrid.formats.internal.refusal.ListingTooLargeException;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.BadInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into plain words and an exit status. */
public final class FailureReport {
    private FailureReport() {}

    public static int report(Throwable thrown, Terminal terminal) {
        Throwable failure =
                thrown instanceof UncheckedIOException io ? Objects.requireNonNullElse(io.getCause(), thrown) : thrown;
        String message = describe(failure);
        if (failure instanceof ParameterException usage) {
            terminal.note(message);
            UnmatchedArgumentException.printSuggestions(usage, terminal.err());
            terminal.note("see '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
            return 2;
        }
        if (StandardOutput.readerLeft(failure)) {
            return 0;
        }
        if (isRefusal(failure)) {
            terminal.note(message);
            return 2;
        }
        if (failure instanceof NoSuchFileException || failure instanceof AccessDeniedException) {
            terminal.note(
                    message + (failure instanceof NoSuchFileException ? ": no such file" : ": permission denied"));
            return 2;
        }
        if (Causes.find(failure, OutOfMemoryError.class).isPresent()) {
            terminal.note(
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; ask for less, or allow more, as in HOROGRID_OPTS=-Xmx16g");
            return 2;
        }
        terminal.note(failure instanceof IOException ? message : "internal error: " + failure);
        return 1;
    }

    /** An output that cannot be written counts as bad input, whether that is seen before the work or during it. */
    static boolean isRefusal(Throwable failure) {
        return failure instanceof BadInputException
                || Causes.find(failure, UnwritableException.class).isPresent();
    }

    /** A failure's message, and the way out that the command line has for its cause, if there is one. */
    public static String describe(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return Causes.find(failure, SettingNeededException.class)
                .map(needed -> wayOut(needed.setting()))
                .or(() -> Causes.find(failure, CarryNeededException.class)
                        .map(needed -> "carry it over with 'horogrid pattern FILE --carry " + needed.grid() + "'"))
                .or(() -> Causes.find(failure, ListingTooLargeException.class)
                        .map(tooLarge -> "give --out F.hgs or --checkpoint"))
                .map(wayOut -> message + "; " + wayOut)
                .orElse(message);
    }

    private static String wayOut(Setting setting) {
        return switch (setting) {
            case ENCODING -> "name the file's encoding with --encoding";
            case DECIMAL_MARK -> "say which with --decimal-mark point or --decimal-mark comma";
            case DATE_ORDER -> "give --date-order dmy or --date-order mdy";
            case COLUMNS ->
                "if it is a log, name its columns, as in --columns time,from,to or --columns from=2,to=3,time=1";
            case TIME_FORMAT ->
                "say how times are written with --time-format, as in seconds, spreadsheet, HHmmss or 'dd/MM/yyyy HH:mm'";
            case RULE -> "give one, such as --rule B2/S34";
            case SECONDS_PER_TICK -> "change --seconds-per-tick";
            case LINK_COLUMNS ->
                "if other columns hold the links, name them, as in --columns 3,5 or --columns Origin,Dest";
            case NETWORK_FORMAT -> "if the file has another format, name it, as in --format edges";
        };
    }
}
