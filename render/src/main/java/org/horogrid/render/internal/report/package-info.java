/** The HTML report: what of a run it holds, and how its page is put together. */
package org.horogrid.render.internal.report;
