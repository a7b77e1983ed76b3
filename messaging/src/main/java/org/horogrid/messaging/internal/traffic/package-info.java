/** Where a run's sends come from: random load, its partners and its size, merged with a scenario. */
package org.horogrid.messaging.internal.traffic;
