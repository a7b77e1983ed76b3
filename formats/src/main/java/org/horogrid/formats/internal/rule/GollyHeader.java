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
    private static final Map<String, Integer> FLAT = Map.of("vonneumann", 4, "hexagonal", 6, "moore", 8);
    private static final Pattern ROTATE = Pattern.compile("rotate(\\d{1,4})?((?:with)?reflect(?:ion)?)?");

    final int states;
    final @Nullable Tiling tiling;
    private final RuleLine top;
    private final RuleLine shape;
    private final RuleLine symmetry;

    GollyHeader(RuleSettings settings, RuleLine top) {
        this.top = top;
        RuleLine format = settings.line("format");
        if (format != null && !format.words().equals(List.of(String.valueOf(VERSION)))) {
            throw format.problem(
                    "this version reads tables of format " + VERSION + ", not " + Problems.quote(format.code()));
        }
        Integer count = settings.value("n_states", RuleLine::integer);
        if (count == null) {
            throw top.problem("the table does not give its number of states: add a line such as 'n_states:4'");
        }
        states = count;
        tiling = settings.value("grid", Tiling::parse);
        shape = plain(settings.line("neighborhood"), top);
        symmetry = plain(settings.line("symmetries"), top);
    }

    private static RuleLine plain(@Nullable RuleLine line, RuleLine top) {
        return line == null
                ? top.part("")
                : line.part(line.code().toLowerCase(Locale.ROOT).replaceAll("[ _,;-]", ""));
    }

    /** Whether each transition stands for its mirror image too, without rotations. */
    boolean onlyReflects() {
        return symmetry.code().matches("reflect(horizontal)?");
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
        Matcher rotate = ROTATE.matcher(symmetry.code());
        if (rotate.matches()) {
            builder.symmetry(rotate.group(2) == null ? Symmetry.ROTATE : Symmetry.ROTATE_REFLECT);
            String count = rotate.group(1);
            symmetry.apply(() -> builder.rotations(count == null ? sides(neighbours) : Integer.parseInt(count)));
        } else if (symmetry.code().equals("permute")) {
            builder.symmetry(Symmetry.PERMUTE);
        } else if (!symmetry.code().matches("(none)?") && !onlyReflects()) {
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
