/** The runs of messages on one tiling, and their replay tick by tick. */
package org.horogrid.explorer.internal.messages;
