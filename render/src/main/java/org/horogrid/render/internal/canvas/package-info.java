/** Surfaces to draw shapes and text on, one for each image format; they know nothing of tilings. */
package org.horogrid.render.internal.canvas;
