package org.horogrid.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.analysis.Census;
import org.horogrid.automata.analysis.Fate;
import org.horogrid.automata.analysis.Search;
import org.horogrid.automata.analysis.Sighting;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.formats.internal.io.FileErrors;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.grid.BadInputException;

/**
 * The folder of one search: {@code census.csv}, {@code fates.csv}, a pattern file for each object, and {@code search.txt},
 * which is written last and says whether the search was complete.
 */
public final class CensusFolder implements Closeable {
    private static final String RECORD = "search.txt";

    private final Path folder;
    private final Search search;
    private final String command;
    private boolean used;

    private CensusFolder(Path folder, Search search, String command) {
        this.folder = folder;
        this.search = search;
        this.command = command.replaceAll("\\R|\\p{Cc}", " ");
    }

    /**
     * Takes a new or empty folder for a search, before it runs.
     *
     * @param command how to repeat the search, for the record
     * @throws BadInputException if the folder holds anything or cannot be written
     */
    public static CensusFolder claim(Path folder, Search search, String command) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": is a file, but a census needs a folder");
        }
        CensusFolder claimed = new CensusFolder(folder, search, command);
        try {
            Files.createDirectories(folder);
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw new BadInputException(folder + ": is not empty; give each search a new or empty folder");
                }
            }
            Files.writeString(folder.resolve(RECORD), claimed.status("unfinished", 0), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot be written: " + FileErrors.reason(e), e);
        }
        return claimed;
    }

    /** Where an object of a rule is written. */
    public Path file(int rule, Sighting object) {
        return folder.resolve(relative(search.automaton(rule), rule, object));
    }

    private static String relative(Automaton automaton, int rule, Sighting object) {
        String name = automaton.rule() instanceof LifeRule life
                ? life.name().replace("/", "").replace(',', '_')
                : "rule" + rule;
        return name + "/" + object.name() + ".cells";
    }

    /** Writes the census, which may lack some soups. It can be called while the program is ending. */
    public void write(Census census) throws IOException {
        used = true;
        Writer objects = new StringWriter().append("rule,name,fate,period,displacement,cells,count,seed,file\n");
        Writer fates = new StringWriter().append("rule,status,soups");
        for (Fate fate : Fate.values()) {
            fates.append(',').append(fate.label());
        }
        fates.append(",objects,slow_seeds\n");
        for (Map.Entry<Integer, Census.Tally> entry : census.tallies().entrySet()) {
            Automaton automaton = search.automaton(entry.getKey());
            addFates(automaton, entry.getValue(), new CsvWriter(fates));
            for (Sighting object : entry.getValue().objects()) {
                String file = relative(automaton, entry.getKey(), object);
                put(file, patternText(automaton, object));
                addObject(automaton, object, file, new CsvWriter(objects));
            }
        }
        put("census.csv", objects.toString());
        put("fates.csv", fates.toString());
        put(RECORD, status(completeness(census.soups(), search.rules() * search.soupsPerRule()), census.soups()));
    }

    private static void addObject(Automaton automaton, Sighting object, String file, CsvWriter row) throws IOException {
        row.text(automaton.rule().name())
                .plain(object.name())
                .plain(object.fate().label())
                .number(object.period())
                .plain(String.format(Locale.ROOT, "%.3f", object.displacement()))
                .number(object.cells())
                .number(object.count())
                .number(object.seed())
                .plain(file)
                .endRow();
    }

    private void addFates(Automaton automaton, Census.Tally tally, CsvWriter row) throws IOException {
        row.text(automaton.rule().name())
                .plain(completeness(tally.soups(), search.soupsPerRule()))
                .number(tally.soups());
        for (Fate fate : Fate.values()) {
            row.number(tally.soups(fate));
        }
        row.number(tally.objects().size())
                .text(tally.slowSeeds().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .endRow();
    }

    private static String completeness(long done, long asked) {
        return done == asked ? "complete" : "partial";
    }

    private String patternText(Automaton automaton, Sighting object) throws IOException {
        Writer text = new StringWriter();
        text.write("# " + object.name() + "\n# Found from seed " + object.seed() + " by: " + command + "\n");
        PatternFile.of(object.pattern(automaton.tiling()), automaton.rule(), automaton.neighbourhood(), 0)
                .write(text);
        return text.toString();
    }

    private String status(String status, long soups) {
        return "format = 1\nstatus = " + status + "\nsoups = " + soups + "\ncommand = " + command + "\n";
    }

    /** {@link AtomicFile#open} needs a shutdown hook, which cannot be added once Ctrl-C has been pressed. */
    private void put(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.toAbsolutePath().resolveSibling(".").normalize());
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Leaves the folder empty again if no census was written. */
    @Override
    public void close() throws IOException {
        if (!used) {
            Files.deleteIfExists(folder.resolve(RECORD));
        }
    }
}
