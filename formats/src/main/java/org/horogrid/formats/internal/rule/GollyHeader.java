package org.horogrid.formats.internal.rule;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** What the settings of a {@code @TABLE} mean on a hyperbolic grid. */
final class GollyHeader {
    static final List<String> KEYS = List.of("n_states", "neighborhood", "symmetries", "grid", "format");
    static final int VERSION = 1;
    private static final Map<String, Integer> FLAT =
            Map.of("vonneumann", 4, "hexagonal", 6, "moore", 8, "onedimensional", 4);
    private static final Pattern ROTATE = Pattern.compile("rotate(\\d{1,4})?((?:with)?reflect(?:ion)?)?");

    final int states;
    final @Nullable Tiling tiling;
    private final RuleLine top;
    private final RuleLine shape;
    private final RuleLine symmetry;

    GollyHeader(RuleSettings settings, RuleLine top) {
        this.top = top;
        RuleLine count = settings.line("n_states");
        if (count == null) {
            throw top.problem("the table does not give its number of states: add a line such as 'n_states:4'");
        }
        states = count.leadingInteger();
        tiling = settings.value("grid", Tiling::parse);
        shape = plain(settings.line("neighborhood"), top);
        symmetry = plain(settings.line("symmetries"), top);
    }

    private static RuleLine plain(@Nullable RuleLine line, RuleLine top) {
        return line == null
                ? top.part("")
                : line.part(line.code().toLowerCase(Locale.ROOT).replaceAll("[ _,;-]", ""));
    }

    /** Whether the table is for a line of cells, whose two neighbours are taken as opposite sides of a square. */
    boolean isLine() {
        return shape.code().equals("onedimensional");
    }

    /** The number of entries in a transition if the neighbourhood is one of Golly's, and otherwise 0. */
    int gollysEntries() {
        Integer flat = FLAT.get(shape.code());
        return flat == null ? 0 : isLine() ? 4 : flat + 2;
    }

    /** Whether each transition stands for its mirror image too, without rotations. */
    private boolean onlyReflects() {
        return symmetry.code().matches("reflect(horizontal)?")
                || (isLine() && symmetry.code().equals("permute"));
    }

    /** Golly's turns by several places are only some of a hyperbolic tile's, so each becomes a transition. Else 1. */
    int turnsToWriteOut() {
        Matcher rotate = ROTATE.matcher(symmetry.code());
        int neighbours = gollysEntries() - 2;
        if (neighbours < 0 || !rotate.matches() || rotate.group(1) == null) {
            return 1;
        }
        int turns = Integer.parseInt(rotate.group(1));
        return turns > 0 && turns < neighbours && neighbours % turns == 0 ? turns : 1;
    }

    /** Whether mirror images become transitions too. */
    boolean mirrorsToWriteOut() {
        return onlyReflects() || (turnsToWriteOut() > 1 && symmetry.code().contains("reflect"));
    }

    /** The neighbourhood as named, or else the one of the grid that has this many cells. */
    @Nullable
    Neighbourhood neighbourhood(int neighbours) {
        if (shape.code().matches("sides|corners")) {
            return Neighbourhood.parse(shape.code());
        }
        if (tiling == null) {
            return null;
        }
        return neighbours != tiling.p() && neighbours == Neighbourhood.CORNERS.size(tiling)
                ? Neighbourhood.CORNERS
                : Neighbourhood.SIDES;
    }

    /** Starts the table. If the settings do not fix the number of neighbours, that in the first transition counts. */
    TableBuilder builder(String name, int written) {
        int neighbours = shape.read(() -> neighbours(written));
        TableBuilder builder = top.read(() -> TableRule.builder(name, states, neighbours));
        if (turnsToWriteOut() > 1 || onlyReflects()) {
            return builder;
        }
        Matcher rotate = ROTATE.matcher(symmetry.code());
        if (rotate.matches() && !isLine()) {
            builder.symmetry(rotate.group(2) == null ? Symmetry.ROTATE : Symmetry.ROTATE_REFLECT);
            String count = rotate.group(1);
            symmetry.apply(() -> builder.rotations(count == null ? sides(neighbours) : Integer.parseInt(count)));
        } else if (symmetry.code().equals("permute")) {
            builder.symmetry(Symmetry.PERMUTE);
        } else if (!symmetry.code().matches("(none)?")) {
            throw symmetry.problem(Problems.quote(symmetry.code())
                    + " is not a symmetry: write none, reflect, rotate, rotate_reflect or permute");
        }
        return builder;
    }

    private int sides(int neighbours) {
        if (tiling == null && neighbourhood(neighbours) == Neighbourhood.CORNERS) {
            throw new BadInputException("how corners rotate depends on the grid: add a line such as 'grid:pentagrid'");
        }
        return tiling != null && neighbours % tiling.p() == 0 ? tiling.p() : neighbours;
    }

    private int neighbours(int written) {
        String text = shape.code();
        if (text.matches("\\d{1,9}")) {
            return Integer.parseInt(text);
        }
        Integer flat = FLAT.get(text);
        if (flat != null) {
            return flat;
        }
        if (!text.matches("(sides|corners)?")) {
            throw new BadInputException(Problems.quote(text)
                    + " is not a neighbourhood of a hyperbolic grid: write sides, corners or a number of neighbours");
        }
        if (tiling != null && (!text.isEmpty() || written <= 0)) {
            return text.isEmpty() ? tiling.p() : Neighbourhood.parse(text).size(tiling);
        }
        if (written <= 0) {
            throw new BadInputException("the number of neighbours is unclear: add a line such as 'grid:heptagrid'");
        }
        return written;
    }
}
