/** The goals of the Maven plugin. Their names and parameters are the API; these classes are not. */
@NullMarked
package dev.rowpact.maven;

import org.jspecify.annotations.NullMarked;
