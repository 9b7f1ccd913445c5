import type { LibraryType } from '../table.ts'
import { builtInTagHelperTypes } from './built-in-tag-helpers.ts'
import { componentTypes } from './components.ts'
import { fieldTypes } from './fields.ts'
import { generatorType } from './generator.ts'
import { htmlTypes } from './html.ts'
import { httpContextTypes } from './http-context.ts'
import { identityTypes } from './identity.ts'
import { localizationTypes } from './localization.ts'
import { metadataTypes } from './metadata.ts'
import { requestTypes } from './request.ts'
import { serviceTypes } from './services.ts'
import { tagHelperTypes } from './tag-helpers.ts'
import { urlPartTypes } from './url-parts.ts'
import { urlTypes } from './url.ts'

export const types: LibraryType[] = [
  ...htmlTypes,
  ...fieldTypes,
  ...metadataTypes,
  generatorType,
  ...urlTypes,
  ...requestTypes,
  ...httpContextTypes,
  ...urlPartTypes,
  ...identityTypes,
  ...serviceTypes,
  ...localizationTypes,
  ...componentTypes,
  ...tagHelperTypes,
  ...builtInTagHelperTypes,
]
