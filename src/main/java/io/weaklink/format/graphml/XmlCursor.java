package io.weaklink.format.graphml;

import io.weaklink.format.NetworkFileException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Steps through XML with StAX. It opens nothing that the file refers to and expands no entity that it declares. */
final class XmlCursor {
    private static final int DEEPEST = 300;

    private final Path file;
    private final XMLStreamReader xml;
    private int depth;
    private boolean sawComment;

    XmlCursor(Path file, Reader text) throws IOException, XMLStreamException {
        this.file = file;
        Reader body = Prolog.skip(file, text);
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
        xml = factory.createXMLStreamReader(body);
    }

    /** Moves to the next child of the current element; false at its end. Text on the way goes to {@code text}. */
    boolean nextChild(@Nullable StringBuilder text) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = nextEvent();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw error("elements are nested more than " + DEEPEST + " deep, which is the limit.");
                }
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                return false;
            } else if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            sawComment |= event == XMLStreamConstants.COMMENT;
        }
        return false;
    }

    private int nextEvent() throws XMLStreamException {
        try {
            return xml.next();
        } catch (MissingResourceException unworded) {
            // The JDK has no wording for a few of its own errors.
            throw error("the XML is malformed.");
        }
    }

    boolean nextChild() throws XMLStreamException {
        return nextChild(null);
    }

    /** Moves to the end of the current element. */
    void skip() throws XMLStreamException {
        while (nextChild()) {
            skip();
        }
    }

    /** The text directly inside the current element, whose end it moves to. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (nextChild(text)) {
            skip();
        }
        return text.toString();
    }

    /** The current element's name, without a prefix. */
    String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    int attributeCount() {
        return xml.getAttributeCount();
    }

    String attributeName(int index) {
        String prefix = xml.getAttributePrefix(index);
        return (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(index);
    }

    String attributeValue(int index) {
        return xml.getAttributeValue(index);
    }

    @Nullable
    String attribute(String name) {
        for (int i = 0; i < attributeCount(); i++) {
            if (attributeName(i).equals(name)) {
                return attributeValue(i);
            }
        }
        return null;
    }

    String requiredAttribute(String name) {
        String value = attribute(name);
        if (value == null || value.isBlank()) {
            throw error("<" + name() + "> has no " + name + ". Add " + name + "=\"…\".");
        }
        return value;
    }

    boolean sawComment() {
        return sawComment;
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    NetworkFileException error(String problem) {
        return new NetworkFileException(file, line(), problem);
    }
}
