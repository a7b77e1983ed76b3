/** What pictures, reports and the explorer share so as to look alike: the palette and the common scripts. */
package org.horogrid.render.internal.look;
