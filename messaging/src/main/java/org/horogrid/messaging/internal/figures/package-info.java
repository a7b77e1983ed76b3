/** What is counted and recorded while a run goes on. */
package org.horogrid.messaging.internal.figures;
