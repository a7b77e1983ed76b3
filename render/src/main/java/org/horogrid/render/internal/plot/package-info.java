/** Charts of figures, with their axes. */
package org.horogrid.render.internal.plot;
