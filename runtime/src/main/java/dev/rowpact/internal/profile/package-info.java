/** Column statistics in bounded memory. The states take vectors, merge, and know nothing of the engine. */
@NullMarked
package dev.rowpact.internal.profile;

import org.jspecify.annotations.NullMarked;
