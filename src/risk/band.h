/* The band in which a plan's balance lies. */
#ifndef MAXNPV_RISK_BAND_H
#define MAXNPV_RISK_BAND_H

#include "risk/outlook.h"
#include "risk/player.h"

/* From the first few samples of the outlook, until nearly all have their last payment. False when
 * out of memory. */
bool band_measure(CashBand *band, const RiskModel *model, const Script *script,
                  const Outlook *outlook);

#endif
