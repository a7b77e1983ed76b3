package org.horogrid.cli.automata;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Soup;
import org.horogrid.automata.analysis.Census;
import org.horogrid.automata.analysis.RuleRange;
import org.horogrid.automata.analysis.Search;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.ClusterFlags;
import org.horogrid.cli.flags.PatternFlags;
import org.horogrid.cli.flags.Share;
import org.horogrid.cli.output.Failures;
import org.horogrid.cli.output.Interruption;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.CensusFolder;
import org.horogrid.formats.PatternFile;
import org.horogrid.formats.RuleFile;
import org.horogrid.formats.internal.io.UnwritableException;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Takes a census of what soups become. */
@Command(
        name = "search",
        description = "Run random soups, and count the spaceships, oscillators and still lifes that they leave.",
        footer = {
            "%nExamples:",
            "  horogrid search --rule B2/S34 --out found",
            "  horogrid search -g 4,5 --neighbourhood corners --rules B3/S2..B35/S2356 --soups 200 --out survey"
        })
public final class SearchCommand extends Subcommand {
    @Mixin
    private PatternFlags flags = new PatternFlags();

    @Option(
            names = "--rules",
            paramLabel = "RULES",
            description = "Rules and ranges, with commas between. B2/S3..B23/S345 is every rule between the two.")
    private @Nullable String rules;

    @Option(names = "--soups", paramLabel = "N", description = "Soups for each rule. Default: 1000.")
    private @Nullable Long soups;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the first soup; the rest count up. Default: 0.")
    private long seed;

    @Option(
            names = "--density",
            paramLabel = "D",
            converter = Share.class,
            description = "Probability that a cell is alive. Default: 0.4, or 40%%.")
    private @Nullable Double density;

    @Option(names = "--soup-radius", paramLabel = "R", description = "Default: the least with 25 tiles or more.")
    private @Nullable Integer radius;

    @Option(names = "--generations", paramLabel = "N", description = "Give a soup up after these. Default: 256.")
    private @Nullable Integer generations;

    @Option(names = "--cells", paramLabel = "N", description = "Say that a soup grows above these. Default: 500.")
    private @Nullable Integer cells;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. The census is the same for any.")
    private @Nullable Integer threads;

    @Mixin
    private ClusterFlags cluster = new ClusterFlags();

    @Option(names = "--out", paramLabel = "DIR", description = "A new or empty folder for the census and the objects.")
    private @Nullable Path out;

    @Override
    public void run(Terminal terminal) throws IOException {
        int local = cluster.threads(threads);
        Search search = search();
        SearchReport report = new SearchReport(search, flags.ruleArgument(), terminal);
        long total = search.rules() * search.soupsPerRule();
        try (Interruption interruption = new Interruption()) {
            interruption.listen();
            try (CensusFolder folder = out == null ? null : CensusFolder.claim(out, search, report.command(rules))) {
                LongConsumer progress = terminal.progress().counting(total, "soups");
                Census census = cluster.wanted()
                        ? cluster.use(remote -> remote.search(search, progress, interruption))
                        : search.run(local, progress, interruption);
                Failures failures = new Failures();
                boolean kept = folder != null && failures.attempt(() -> write(census, folder, terminal));
                terminal.progress().end();
                if (census.soups() < total) {
                    terminal.note("interrupted; the census is partial");
                }
                failures.attempt(() -> print(report, census, kept ? folder : null, terminal));
                failures.raise(List.of());
            }
        }
    }

    private void write(Census census, CensusFolder folder, Terminal terminal) throws IOException {
        Path name = Objects.requireNonNull(out);
        terminal.progress().doing("writing " + name);
        try {
            folder.write(census);
        } catch (IOException e) {
            throw e instanceof UnwritableException ? e : new UnwritableException(name, e);
        }
        terminal.wrote(name, "the census");
    }

    private void print(SearchReport report, Census census, @Nullable CensusFolder folder, Terminal terminal)
            throws IOException {
        if (json) {
            report.printJson(census, folder);
        } else {
            report.print(census, folder);
            if (out == null || folder != null) {
                terminal.print(out == null ? "Add --out DIR to keep the objects." : "The census is in " + out);
            }
        }
        terminal.out().flush();
    }

    private Search search() {
        Search search = ofRules();
        Soup usual = search.firstSoup();
        return search.seeds(seed, Objects.requireNonNullElse(soups, search.soupsPerRule()))
                .soups(
                        Objects.requireNonNullElse(density, usual.density()),
                        Objects.requireNonNullElse(radius, usual.radius()))
                .limits(
                        Objects.requireNonNullElse(generations, search.generations()),
                        Objects.requireNonNullElse(cells, search.cells()));
    }

    private Search ofRules() {
        if (flags.ruleArgument().isPresent() == (rules != null)) {
            throw new BadInputException("give either --rule, as in B2/S34, or --rules, as in B2/S3..B23/S345");
        }
        PatternFile setting = flags.blank();
        Tiling tiling = setting.pattern().tiling();
        Neighbourhood neighbourhood = setting.neighbourhood();
        if (rules != null) {
            return Search.of(tiling, neighbourhood, RuleRange.parse(rules));
        }
        if (setting.automaton().rule() instanceof LifeRule life) {
            return Search.of(tiling, neighbourhood, List.of(life));
        }
        String grid = tiling.name();
        String table = RuleFile.format(setting.automaton().rule());
        return Search.of(1, rule -> new Automaton(Tiling.parse(grid), neighbourhood, RuleFile.parse(table)));
    }
}
