package io.weaklink.format.xml;

import io.weaklink.format.NetworkFileException;
import io.weaklink.format.text.CheckedReader;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Steps through XML with StAX. It opens nothing that the file refers to and expands no entity that it declares. */
public final class XmlCursor {
    static final String CUT_SHORT = "the file ends in the middle of the XML. Copy or export it again.";

    /** A level of nested graphs takes two elements, and yEd's graphics take a few more. */
    private static final int DEEPEST = 3 * FileLimits.DEEPEST;

    private final Source source;
    private final CheckedReader text;
    private final int linesBefore;
    private final XMLStreamReader xml;

    /** For XML that is held in a value of other XML, the line of that value; else 0. */
    private final int outerLine;

    private int depth;
    private boolean sawComment;

    /** Moves to the root element. */
    public XmlCursor(Source source, CheckedReader text) throws IOException {
        this(source, text, 0);
    }

    private XmlCursor(Source source, CheckedReader text, int outerLine) throws IOException {
        this.source = source;
        this.outerLine = outerLine;
        this.text = text;
        Prolog prolog = new Prolog(source, text);
        Reader body = prolog.skip();
        linesBefore = prolog.lineBreaks;
        sawComment = prolog.hasComment;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Pasted fragments often use a prefix that the file never declares.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count every &amp; towards small limits; the file's size and depth are limited here instead.
        for (String limit : new String[] {"totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth"}) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            xml = factory.createXMLStreamReader(body);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        nextChild();
    }

    /** A cursor at the root of XML, in UTF-8, that a value of this XML holds. Its errors give the present line. */
    public XmlCursor embedded(InputStream bytes) throws IOException {
        return new XmlCursor(source, new CheckedReader(source, bytes, StandardCharsets.UTF_8), line());
    }

    /** Moves to the next child of the current element; false at its end. Text on the way goes to {@code gathered}. */
    public boolean nextChild(@Nullable StringBuilder gathered) throws IOException {
        while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            int event = nextEvent();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw error("elements are nested more than " + DEEPEST + " deep, which is the limit.");
                }
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                return false;
            } else if (gathered != null
                    && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                gathered.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                source.limits.checkLength(gathered.length(), line());
            }
            sawComment |= event == XMLStreamConstants.COMMENT;
        }
        return false;
    }

    private int nextEvent() throws IOException {
        try {
            text.startValue();
            return xml.next();
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            throw malformed(e);
        } catch (MissingResourceException unworded) {
            // The JDK has no wording for a few of its own errors.
            throw error("the XML is malformed.");
        }
    }

    private NetworkFileException malformed(XMLStreamException cause) {
        String message = String.valueOf(cause.getMessage());
        String label = "Message: ";
        String reason = message.contains(label) ? message.substring(message.indexOf(label) + label.length()) : message;
        boolean cutShort = reason.contains("start and end within the same entity") || reason.contains("Premature end");
        int line = cause.getLocation() == null ? 1 : cause.getLocation().getLineNumber();
        return source.error(
                outerLine > 0 ? outerLine : linesBefore + Math.max(1, line),
                cutShort ? CUT_SHORT : "the XML is malformed. " + reason);
    }

    public boolean nextChild() throws IOException {
        return nextChild(null);
    }

    /** Moves to the end of the current element; after the root, to the end of the file. */
    public void skip() throws IOException {
        while (nextChild()) {
            skip();
        }
    }

    /** The text directly inside the current element, whose end it moves to. */
    public String text() throws IOException {
        StringBuilder gathered = new StringBuilder();
        while (nextChild(gathered)) {
            skip();
        }
        return gathered.toString();
    }

    /** The current element's name, without a prefix. */
    public String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    public int attributeCount() {
        return xml.getAttributeCount();
    }

    public String attributeName(int index) {
        String prefix = xml.getAttributePrefix(index);
        return (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(index);
    }

    public String attributeValue(int index) {
        return xml.getAttributeValue(index);
    }

    public @Nullable String attribute(String name) {
        for (int i = 0; i < attributeCount(); i++) {
            if (attributeName(i).equals(name)) {
                return attributeValue(i);
            }
        }
        return null;
    }

    public String requiredAttribute(String name) {
        String value = attribute(name);
        if (value == null || value.isBlank()) {
            throw error("<" + name() + "> has no " + name + ". Add " + name + "=\"…\".");
        }
        return value;
    }

    public boolean sawComment() {
        return sawComment;
    }

    public int line() {
        return outerLine > 0 ? outerLine : linesBefore + xml.getLocation().getLineNumber();
    }

    public NetworkFileException error(String problem) {
        return source.error(line(), problem);
    }
}
