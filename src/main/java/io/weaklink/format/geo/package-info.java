/**
 * Internal: maps of points and lines, in GeoJSON, KML and the Open Fibre Data Standard. Each reader fills a {@link
 * io.weaklink.format.geo.Layer}, which makes a network of it. It may change in any release.
 */
@NullMarked
package io.weaklink.format.geo;

import org.jspecify.annotations.NullMarked;
