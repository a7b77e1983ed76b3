package org.horogrid.formats.internal.network;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.horogrid.formats.internal.io.FileErrors;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads GraphML with the JDK's XML parser. Nested graphs are flattened. JGraphT's importers will not do here, since
 * they make their own parser, which cannot be kept from resolving external entities.
 */
final class GraphmlReader extends DefaultHandler2 {
    private final TextLines lines;
    private final GraphDraft draft;
    private final DeclaredNodes nodes;
    private final Set<String> labelKeys = new HashSet<>();
    private final Set<String> nameKeys = new HashSet<>();
    /** The nodes and edges that are open, with -1 for an edge. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private @Nullable Locator locator;
    private @Nullable StringBuilder label;
    private boolean started;
    private int dataDepth;

    GraphmlReader(TextLines lines, GraphDraft draft) {
        this.lines = lines;
        this.draft = draft;
        nodes = new DeclaredNodes(draft);
    }

    void read() {
        try {
            parser().parse(new InputSource(new LineStream(lines)), this);
        } catch (SAXException e) {
            if (e.getException() instanceof BadInputException refusal) {
                throw Problems.at(lines.file(), line(), refusal);
            }
            throw Problems.at(
                    lines.file(), Math.min(line(), lines.number()), "the XML is not well formed: " + e.getMessage());
        } catch (IOException e) {
            throw Problems.at(lines.file(), line(), "cannot be read: " + FileErrors.reason(e));
        }
        nodes.requireAll(lines.file());
    }

    private SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
            // No entity can be declared, so these limits would only count a large file's ampersands.
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a setting", e);
        }
    }

    private long line() {
        return locator == null || locator.getLineNumber() < 1 ? lines.number() : locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator place) {
        locator = place;
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        skippedEntity(name);
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String systemId) throws SAXException {
        skippedEntity(name);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        throw new SAXException(new BadInputException(
                "the entity " + Problems.quote(name) + " is not resolved; write its text in its place"));
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) throws SAXException {
        try {
            if (dataDepth > 0) {
                dataDepth++;
                // yEd keeps labels among its graphics.
                label = element.equals("NodeLabel") && labelKeys.isEmpty() ? new StringBuilder() : label;
            } else {
                start(element, attributes);
            }
        } catch (BadInputException e) {
            throw new SAXException(e);
        }
    }

    private void start(String element, Attributes attributes) {
        if (!started && !element.equals("graphml")) {
            throw new BadInputException("this XML is " + Problems.quote(element) + ", not GraphML");
        }
        started = true;
        switch (element) {
            case "key" -> key(attributes);
            case "node" -> open.push(nodes.declare(required(element, "id", attributes)));
            case "edge" -> {
                draft.builder.link(
                        nodes.mention(required(element, "source", attributes), line()),
                        nodes.mention(required(element, "target", attributes), line()));
                open.push(-1);
            }
            case "data" -> {
                dataDepth = 1;
                boolean isLabel = (labelKeys.isEmpty() ? nameKeys : labelKeys).contains(attributes.getValue("key"));
                label = isLabel ? new StringBuilder() : null;
            }
            case "hyperedge" -> throw new BadInputException("a hyperedge is no link between two nodes");
            default -> {}
        }
    }

    private void key(Attributes attributes) {
        String name = attributes.getValue("attr.name");
        if (Set.of("node", "all").contains(Objects.requireNonNullElse(attributes.getValue("for"), "all"))) {
            if ("label".equalsIgnoreCase(name)) {
                labelKeys.add(required("key", "id", attributes));
            } else if ("name".equalsIgnoreCase(name)) {
                nameKeys.add(required("key", "id", attributes));
            }
        }
    }

    private static String required(String element, String name, Attributes attributes) {
        String value = attributes.getValue(name);
        if (value == null) {
            throw new BadInputException("this " + element + " has no " + name);
        }
        return value;
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (label != null) {
            label.append(text, start, length);
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        if (dataDepth > 0) {
            dataDepth--;
            if (label != null && !open.isEmpty() && open.getFirst() >= 0) {
                draft.label(open.getFirst(), label.toString());
            }
            label = null;
        } else if (element.equals("node") || element.equals("edge")) {
            open.pop();
        }
    }

    /** The decoded lines as characters again. */
    private static final class LineStream extends Reader {
        private final TextLines lines;
        private Reader line = Reader.nullReader();

        LineStream(TextLines lines) {
            this.lines = lines;
        }

        @Override
        public int read(char[] target, int offset, int most) throws IOException {
            int count = line.read(target, offset, most);
            String next = count < 0 ? lines.next() : null;
            if (next == null) {
                return count;
            }
            line = new StringReader(next + "\n");
            return line.read(target, offset, most);
        }

        @Override
        public void close() {
            // The lines belong to the caller.
        }
    }
}
