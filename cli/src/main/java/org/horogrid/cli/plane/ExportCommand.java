package org.horogrid.cli.plane;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.GridOption;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.OutputFile;
import org.horogrid.cli.output.Outputs;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.LatticeExport;
import org.horogrid.formats.LatticeFormat;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Streams a disc to a file for other tools. */
@Command(
        name = "export",
        description = "Write a disc as CSV, an edge list, GraphML or Matrix Market.",
        footer = {
            "%nExamples:",
            "  horogrid export --radius 8 --out disc.graphml",
            "  horogrid export --radius 10 -g 4,5 --out disc.mtx.gz --tiles tiles.csv"
        })
public final class ExportCommand extends Subcommand {
    @Option(names = "--radius", required = true, paramLabel = "R", description = "The last ring of the disc.")
    private int radius;

    @Mixin
    private GridOption grid = new GridOption();

    @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output. .gz compresses.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, edges, graphml or mtx. Default: by FILE's ending, or csv on standard output.")
    private @Nullable LatticeFormat format;

    @Option(names = "--tiles", paramLabel = "FILE", description = "Also write the CSV of addresses and coordinates.")
    private @Nullable Path tiles;

    @Override
    public void run(Terminal terminal) throws IOException {
        if (json && out == null) {
            throw new BadInputException("--json reports on a file, so it needs --out");
        }
        LatticeFormat chosen = format == null ? byEnding(out) : format;
        LatticeExport export = LatticeExport.of(grid.tiling(), radius);
        try (Outputs outputs = new Outputs(terminal)) {
            OutputFile main = out == null ? outputs.standardOutput() : outputs.open("--out", out, compressed(out));
            OutputFile beside = outputs.open("--tiles", tiles, compressed(tiles));
            Map<Object, Double> needs = new LinkedHashMap<>();
            reserve(needs, out, export, chosen);
            reserve(needs, tiles, export, LatticeFormat.CSV);
            write(export, chosen, main, terminal);
            write(export, LatticeFormat.CSV, beside, terminal);
            outputs.commit();
        }
        if (json) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("tiles", Long.toString(export.tiles()));
            fields.put("edges", Long.toString(export.edges()));
            JsonLines.print(terminal, fields);
        } else if (out != null) {
            terminal.wrote(out, export.tiles() + " tiles and " + export.edges() + " edges");
        }
    }

    private static void write(
            LatticeExport export, LatticeFormat format, @Nullable OutputFile file, Terminal terminal) {
        if (file != null) {
            String unit = "tiles as " + format.name().toLowerCase(Locale.ROOT);
            file.fill(text -> export.write(format, text, terminal.progress().counting(export.tiles(), unit)));
        }
    }

    private static boolean compressed(@Nullable Path file) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    private static LatticeFormat byEnding(@Nullable Path file) {
        if (file == null) {
            return LatticeFormat.CSV;
        }
        String name = file.toString().toUpperCase(Locale.ROOT).replaceFirst("\\.GZ$", "");
        if (name.endsWith(".EDGES.CSV")) {
            return LatticeFormat.EDGES;
        }
        for (LatticeFormat known : LatticeFormat.values()) {
            if (name.endsWith("." + known)) {
                return known;
            }
        }
        throw new BadInputException(
                file + ": the ending names no format; use .csv, .edges.csv, .graphml or .mtx, or give --format");
    }

    /** Adds a file to what its disk must hold, and refuses if that is more than is free. */
    private static void reserve(
            Map<Object, Double> needs, @Nullable Path file, LatticeExport export, LatticeFormat format)
            throws IOException {
        if (file == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            return;
        }
        var disk = Files.getFileStore(
                Files.exists(file) ? file : file.toAbsolutePath().resolveSibling("."));
        double packed = format == LatticeFormat.GRAPHML ? 0.15 : 0.4;
        double bytes = needs.merge(disk, export.estimateBytes(format) * (compressed(file) ? packed : 1), Double::sum);
        if (bytes > disk.getUsableSpace()) {
            throw new TooLargeException(file + ": " + export.tiles() + " tiles need " + Memory.describe(bytes)
                    + " on disk, but " + Memory.describe((double) disk.getUsableSpace())
                    + " is free; choose a smaller radius");
        }
    }
}
