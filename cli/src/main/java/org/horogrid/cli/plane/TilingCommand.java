package org.horogrid.cli.plane;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.EncodingFlag;
import org.horogrid.cli.flags.GridOption;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.Rows;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.SplittingFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Splitting;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Describes the splitting of a grid or of a file. */
@Command(
        name = "tiling",
        description = "Show a splitting's matrix, polynomial, growth, tree and numbers.",
        footer = {
            "%nExamples:",
            "  horogrid tiling -g 4,5 --rings 12",
            "  horogrid tiling examples/pentagrid.splitting --node 100 --represent 100 --tree 2"
        })
public final class TilingCommand extends Subcommand {
    private static final int MOST_RINGS = 10_000;
    private static final int MOST_LEVELS = 100;
    private static final int MOST_NODES = 100_000;
    private static final int EXACT_BITS = 53;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A basis of splitting, in place of a grid.")
    private @Nullable Path file;

    @Mixin
    private GridOption grid = new GridOption();

    @Option(names = "--rings", paramLabel = "N", description = "Show the sizes of rings and levels 0 to N. Default: 8.")
    private int rings = 8;

    @Option(names = "--level", paramLabel = "N", description = "Show the size of level N alone.")
    private @Nullable Integer level;

    @Option(names = "--represent", paramLabel = "NUMBER", description = "Show a number's maximal representation.")
    private @Nullable BigInteger represent;

    @Option(
            names = "--value",
            paramLabel = "D,D,...",
            split = ",",
            description = "Show the number with these digits, and whether they are in the splitting's language.")
    private @Nullable List<Integer> digits;

    @Option(names = "--node", paramLabel = "NUMBER", description = "Show a node of the tree. The root is 1.")
    private @Nullable BigInteger node;

    @Option(names = "--tree", paramLabel = "N", description = "List the nodes on levels 0 to N.")
    private @Nullable Integer tree;

    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    @Override
    public void run(Terminal terminal) throws IOException {
        requireRange("--rings", rings, MOST_RINGS);
        Splitting splitting = splitting();
        Map<String, @Nullable Object> fields = json ? basisFields(splitting) : basisRows(splitting);
        fields.put("growth", splitting.growthRate());
        fields.put("sequence", splitting.sequence().limit(rings + 1L));
        if (file == null) {
            Tiling tiling = grid.tiling();
            Stream<BigInteger> outer = splitting.sequence().limit(rings).map(BigInteger.valueOf(tiling.p())::multiply);
            fields.put("rings", Stream.concat(Stream.of(BigInteger.ONE), outer));
        }
        if (level != null) {
            fields.put(json ? "levelSize" : "u(" + level + ")", splitting.levelSize(level));
        }
        if (represent != null) {
            fields.put("digits", splitting.representation(represent));
        }
        if (digits != null) {
            fields.put("value", splitting.value(digits));
            boolean belongs = splitting.inLanguage(digits);
            if (json) {
                fields.put("inLanguage", belongs);
            } else {
                fields.put("in language", belongs ? "yes" : "no");
            }
        }
        if (node != null) {
            fields.put("node", describe(splitting.node(node)));
        }
        if (tree != null) {
            Stream<Object> nodes = nodes(splitting, tree).map(this::describe);
            fields.put("tree", json ? nodes : nodes.map(text -> System.lineSeparator() + "  " + text));
        }
        if (json) {
            JsonLines.print(terminal, fields);
        } else {
            Rows.print(terminal, fields);
        }
    }

    private Splitting splitting() {
        if (file == null) {
            return Splitting.of(grid.tiling());
        }
        if (spec != null && spec.commandLine().getParseResult().hasMatchedOption("--grid")) {
            throw new BadInputException("give a FILE or --grid, not both");
        }
        return SplittingFile.read(file, encoding.options());
    }

    private static void requireRange(String flag, int value, int most) {
        if (value < 0 || value > most) {
            throw new BadInputException(flag + " must be from 0 to " + most);
        }
    }

    private static Map<String, @Nullable Object> basisFields(Splitting splitting) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("regions", splitting.regions());
        fields.put("parts", splitting.regions().stream().map(splitting::parts));
        fields.put("matrix", splitting.matrix());
        fields.put("polynomial", splitting.polynomial().stream().map(TilingCommand::numberIfExact));
        return fields;
    }

    private static Object numberIfExact(BigInteger value) {
        return value.bitLength() <= EXACT_BITS ? Long.valueOf(value.longValue()) : value;
    }

    private static Map<String, @Nullable Object> basisRows(Splitting splitting) {
        Map<String, @Nullable Object> rows = new LinkedHashMap<>();
        List<String> regions = splitting.regions();
        String nextLine = System.lineSeparator() + Terminal.label("");
        List<String> rules = regions.stream()
                .map(region -> region + " -> " + String.join(" ", splitting.parts(region)))
                .toList();
        rows.put("regions", String.join(nextLine, rules));
        List<String> matrix = splitting.matrix().stream().map(String::valueOf).toList();
        rows.put("matrix", String.join(nextLine, matrix));
        rows.put("polynomial", Formulas.polynomial(splitting.polynomial()));
        rows.put("recurrence", Formulas.recurrence(splitting.polynomial()) + " for n >= " + regions.size());
        return rows;
    }

    private static Stream<Splitting.Node> nodes(Splitting splitting, int levels) {
        requireRange("--tree", levels, MOST_LEVELS);
        BigInteger count = splitting.sequence().limit(levels + 1L).reduce(BigInteger.ZERO, BigInteger::add);
        if (count.compareTo(BigInteger.valueOf(MOST_NODES)) > 0) {
            throw new TooLargeException("--tree " + levels + " has " + count + " nodes, and at most " + MOST_NODES
                    + " are listed; try fewer levels, or --node");
        }
        return LongStream.rangeClosed(1, count.longValue())
                .mapToObj(BigInteger::valueOf)
                .map(splitting::node);
    }

    private Object describe(Splitting.Node shown) {
        if (!json) {
            return shown.number() + ": " + shown.region() + ", level " + shown.level()
                    + shown.father().map(father -> ", father " + father).orElse("")
                    + ", sons " + shown.sons() + ", branch " + shown.branch();
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("number", shown.number());
        fields.put("region", shown.region());
        fields.put("level", shown.level());
        fields.put("father", shown.father().orElse(null));
        fields.put("sons", shown.sons());
        fields.put("branch", shown.branch());
        return fields;
    }
}
