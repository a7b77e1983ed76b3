/** What the cells of a program keep between its calls, states and timers, and the memory that they take. */
package org.horogrid.messaging.internal.program;
