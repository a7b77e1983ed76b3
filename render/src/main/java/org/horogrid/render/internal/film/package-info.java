/** The frames of animations, and their encoding as a GIF. */
package org.horogrid.render.internal.film;
