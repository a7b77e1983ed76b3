/** A send as the simulator reads it, and the checks that it can be carried out. */
package org.horogrid.messaging.internal.send;
