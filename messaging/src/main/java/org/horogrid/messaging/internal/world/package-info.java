/** The kinds of world that a run takes place in: which cells take part, and where messages may go. */
package org.horogrid.messaging.internal.world;
