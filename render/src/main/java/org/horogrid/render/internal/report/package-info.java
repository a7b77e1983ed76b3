/** The HTML reports: what of a run or a network each holds, and how its page is put together. */
package org.horogrid.render.internal.report;
