/** The readers of networks, of their maps and of other embedders' coordinates, and the writers of maps. */
package org.horogrid.formats.internal.network;
