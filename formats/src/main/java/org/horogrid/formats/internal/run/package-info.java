/** What keeps a run going: checkpoints at intervals, rescue, and the work that is sent to a cluster. */
package org.horogrid.formats.internal.run;
