/** Ways over a map: finding routes round solids, and walking along them. */
@NullMarked
package dev.tilewright.world.motion.route;

import org.jspecify.annotations.NullMarked;
