/** Reading logs of real messages, and the placements of their names. */
package org.horogrid.formats.internal.trace;
