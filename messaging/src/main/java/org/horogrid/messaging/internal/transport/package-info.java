/** The paper's hardware: the clock, the packets, and the queues that carry them between cells. */
package org.horogrid.messaging.internal.transport;
