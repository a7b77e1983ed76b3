"""Embeds a NetworkX graph, and gets a lattice as a NumPy array. Run: python3 from_python.py path/to/horogrid.jar"""
import sys, jpype.imports, networkx, numpy
jpype.startJVM(classpath=[sys.argv[1], "/usr/share/java/org.jpype.jar"])
from org.horogrid import grid, networks

graph = networkx.barabasi_albert_graph(1000, 2, seed=1)
builder = networks.Network.builder()
for node in graph: builder.node(str(node))
for one, other in graph.edges(): builder.link(str(one), str(other))
tiles = networks.Embedder().embed(network := builder.build())
networkx.set_node_attributes(graph, {node: str(tiles.tile(i, 0)) for i, node in enumerate(graph)}, "tile")
lattice = numpy.array(grid.Lattice.of(grid.Tiling.heptagrid(), 6).neighbours()).reshape(-1, 7)

path = [int(str(network.name(i))) for i in networks.Navigator(network, tiles).route("998", "999").nodes()]
print("route", *(f"{node} at {graph.nodes[node]['tile']}" for node in path), sep="\n  ")
print("a path from 998 to 999:", networkx.is_path(graph, path) and (path[0], path[-1]) == (998, 999))
print("lattice", lattice.shape, lattice[0])
