package io.weaklink.format.geo;

import com.fasterxml.jackson.core.JsonToken;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Reads the JSON of the Open Fibre Data Standard: a package of networks, or one network. Its links are not followed.
 */
public final class OfdsReader {
    private final Layer layer;
    private final FibreNetworks fibre;
    private int networks;

    private OfdsReader(Layer layer) {
        this.layer = layer;
        fibre = new FibreNetworks(layer);
    }

    public static boolean recognises(Source source) throws IOException {
        return Pattern.compile("[\"'](networks|spans|location)[\"']")
                        .matcher(source.head())
                        .find()
                && FeatureParser.shows(
                        source,
                        (name, json) -> json.hasToken(JsonToken.START_ARRAY)
                                && (name.equals("spans") || name.equals("networks")));
    }

    public static Draft read(Source source, ReadOptions options) throws IOException {
        Layer layer = new Layer(source, options);
        FeatureParser.read(layer, new OfdsReader(layer)::network);
        return layer.toDraft();
    }

    private void network(FeatureParser parser) throws IOException {
        String scope = Integer.toString(networks++);
        parser.fields(name -> {
            switch (name) {
                case "networks" -> parser.items(each -> network(parser));
                case "nodes" ->
                    parser.items(each -> layer.leftOut += fibre.node(scope, parser.properties()) == null ? 1 : 0);
                case "spans" -> parser.items(each -> fibre.span(scope, parser.properties()));
                default -> {}
            }
        });
    }
}
