/** Results for people: numbers in words, the map as a picture or a component, and the HTML report. Internal. */
@NullMarked
package io.weaklink.render;

import org.jspecify.annotations.NullMarked;
