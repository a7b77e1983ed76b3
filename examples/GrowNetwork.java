import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Makes network.csv, an invented network of places: {@code java examples/GrowNetwork.java > examples/network.csv}.
 *
 * <p>Seven regions begin as a ring of their capitals. Then each new place joins a random region and takes one to three
 * links. A link stays in the region 15 times in 16, and otherwise goes to one beside it. Its far end is chosen in
 * proportion to the links that it has already, so that hubs grow.
 */
public final class GrowNetwork {
    private static final List<String> REGIONS = List.of("Amber", "Basalt", "Cedar", "Dune", "Fern", "Heath", "Slate");
    private static final List<String> PLACES = List.of(("Gate Cross Port Market Bridge Tower Ford Hall Lock Forge Well Park"
                    + " Mill Quay Farm Kiln Barn Pond Mine Cove Ridge Grove Weir Pier Yard Fold Moor Glen Peak Marsh")
            .split(" "));
    private static final int NODES = 700;

    private GrowNetwork() {}

    public static void main(String[] args) {
        Random random = new Random(1);
        int regions = REGIONS.size();
        // A place stands in its region's list once for each of its links.
        List<List<String>> ends = new ArrayList<>();
        System.out.print("Source,Target\n");
        for (int region = 0; region < regions; region++) {
            String capital = REGIONS.get(region);
            ends.add(new ArrayList<>(List.of(capital, capital)));
            System.out.print(capital + "," + REGIONS.get((region + 1) % regions) + "\n");
        }
        int[] sizes = new int[regions];
        for (int node = regions; node < NODES; node++) {
            int region = random.nextInt(regions);
            int number = sizes[region]++;
            int round = number / PLACES.size();
            String name = REGIONS.get(region) + "-" + PLACES.get(number % PLACES.size())
                    + (round == 0 ? "" : "-" + (round + 1));
            Set<String> linked = new LinkedHashSet<>();
            for (int link = 1 + random.nextInt(3); link > 0; link--) {
                int step = random.nextInt(16) > 0 ? 0 : random.nextBoolean() ? 1 : regions - 1;
                List<String> there = ends.get((region + step) % regions);
                String other = there.get(random.nextInt(there.size()));
                if (linked.add(other)) {
                    there.add(other);
                    System.out.print(name + "," + other + "\n");
                }
            }
            linked.forEach(other -> ends.get(region).add(name));
        }
    }
}
