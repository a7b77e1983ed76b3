/** One view of a network's map: which nodes and links it shows, and how they are painted and named. */
package org.horogrid.render.internal.network;
