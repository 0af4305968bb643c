/** Other programs and temporary folders, neither of which outlives this process. Not offered to users. */
@NullMarked
package org.earshot.frontend.process.internal;

import org.jspecify.annotations.NullMarked;
