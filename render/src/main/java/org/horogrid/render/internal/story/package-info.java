/** The ticks of a run that are worth showing, and where to look in each. */
package org.horogrid.render.internal.story;
