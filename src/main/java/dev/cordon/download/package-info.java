/** What rosters and reports write their files with: tables as CSV and XLSX, and the typeface of every PDF. */
@NullMarked
package dev.cordon.download;

import org.jspecify.annotations.NullMarked;
