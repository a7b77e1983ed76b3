/** The tiles round the middle of a view, and their facts; the explorer's page draws from these too. */
package org.horogrid.render.internal.patch;
