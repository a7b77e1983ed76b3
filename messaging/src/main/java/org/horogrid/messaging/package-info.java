/** Simulations of messages between cells: what is sent, how it is run, and what comes of it. */
package org.horogrid.messaging;
