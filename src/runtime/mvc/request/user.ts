import { TYPE, type RuntimeType } from '../../dotnet/core/type.ts'
import type { RenderContext } from '../../view/context.ts'
import type { View } from '../../view/view.ts'
import { sameName } from '../caseless.ts'

const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims'
const NAME = `${CLAIMS}/name`
const ROLE = 'http://schemas.microsoft.com/ws/2008/06/identity/claims/role'

export interface Claim {
  [TYPE]: RuntimeType<Claim>
  Type: string
  Value: string
}

export interface Identity {
  [TYPE]: RuntimeType
  Name: string | null
  IsAuthenticated: boolean
  AuthenticationType: string | null
  Claims: Claim[]
}

export interface Principal {
  [TYPE]: RuntimeType
  Identity: Identity
  Claims: Claim[]
  /** What it was made from. */
  given: RenderContext['user']
}

declare module '../../view/view.ts' {
  interface Request {
    user?: Principal
  }
}

const claimType: RuntimeType<Claim> = {
  name: 'System.Security.Claims.Claim',
  text: ({ Type, Value }) => `${Type}: ${Value}`,
}

export const claim = (Type: string, Value: string): Claim => ({ [TYPE]: claimType, Type, Value })

const claimsType = (kind: string): RuntimeType => ({
  name: `System.Security.Claims.Claims${kind}`,
  bases: [`System.Security.Principal.I${kind}`],
})

export const userOf = ({ request }: View): Principal => (request.user ??= principal(request.context.user))

function principal(given: RenderContext['user']): Principal {
  const all = [[NAME, given?.name], [ROLE, given?.roles], ...Object.entries(given?.claims ?? {})] as const
  const Claims = all.flatMap(([type, values]) => [values ?? []].flat().map((value) => claim(type, value)))
  const Name = claimValue({ Claims }, NAME)
  const AuthenticationType = given ? 'Cookies' : null
  const Identity = { [TYPE]: claimsType('Identity'), Name, IsAuthenticated: !!given, AuthenticationType, Claims }
  return { [TYPE]: claimsType('Principal'), Identity, Claims, given }
}

type Holder = Pick<Principal, 'Claims'>

/** `match` is the type of a claim, in any letter case, or a test. */
export const findClaims = ({ Claims }: Holder, match: string | ((claim: Claim) => boolean)): Claim[] =>
  Claims.filter((each) => (typeof match === 'string' ? sameName(each.Type, match) : match(each)))

export const claimValue = (holder: Holder, type: string): string | null => findClaims(holder, type)[0]?.Value ?? null

export const hasClaim = (holder: Holder, type: string, value: string): boolean =>
  findClaims(holder, type).some(({ Value }) => Value === value)

export const isInRole = (user: Principal, role: string): boolean => hasClaim(user, ROLE, role)

export const rolesOf = (user: Principal): string[] => findClaims(user, ROLE).map(({ Value }) => Value)

export const userId = (user: Principal): string | null => claimValue(user, `${CLAIMS}/nameidentifier`)

/** The data for Identity's user class: the user's claims, and the properties that every such class has. */
export function accountData(user: Principal): object | null {
  const Email = claimValue(user, `${CLAIMS}/emailaddress`) ?? claimValue(user, 'email')
  return user.given ? { ...user.given.claims, Id: userId(user), UserName: user.Identity.Name, Email } : null
}

/** Policies are code in the application's start-up, so the user says which ones are met. */
export const authorize = (user: Principal, policy: string): { Succeeded: boolean } => ({
  Succeeded: !!user.given?.policies?.includes(policy) || isInRole(user, policy),
})
