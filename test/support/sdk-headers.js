import { inMatterSdk } from './checkouts'

const WIDTHS = [16, 32, 64]
const declared = (result, names) =>
  names.map((name) => `template <class... A> ${result} ${name}(A &&...);`).join('\n')
const accessors = (widths, infix) =>
  declared(
    'uint8_t',
    widths.flatMap((bits) => ['Get', 'Put', 'Read'].map((verb) => verb + infix + bits)),
  )
const swaps = WIDTHS.flatMap((bits) =>
  ['', 'BigToHost', 'LittleToHost'].map((order) => `Swap${bits}${order}`),
)

/** Declarations in place of what a checkout without submodules and without a GN build lacks. */
const STAND_INS = {
  'nlbyteorder.hpp': `#include <cstdint>\nnamespace nl::ByteOrder { ${declared('uint8_t', swaps)} }`,
  'nlio.hpp': `#include <cstdint>\nnamespace nl::IO { ${accessors([8], '')} }`,
  'nlio-byteorder.hpp': ['BigEndian', 'LittleEndian']
    .map((order) => `namespace nl::IO::${order} { ${accessors(WIDTHS, 'Unaligned')} }`)
    .join('\n'),
  'pw_string/string_builder.h': `#include <cstddef>
    namespace pw { struct StatusWithSize; template <class T> struct span {}; template <class T> StatusWithSize ToString(const T &, span<char>); }`,
  'pw_unit_test/framework.h': `#include <pw_string/string_builder.h>
    #define TEST(suite, name) void suite##_##name()
    #define EXPECT_TRUE(fact) static_cast<void>(static_cast<bool>(fact))
    #define EXPECT_EQ(a, b) EXPECT_TRUE((a) == (b))
    #define ASSERT_TRUE EXPECT_TRUE
    #define ASSERT_EQ EXPECT_EQ`,
}

const SETTINGS = [
  'CHIP_SYSTEM_CONFIG_USE_SOCKETS=1',
  'INET_CONFIG_ENABLE_UDP_ENDPOINT=1',
  'CHIP_DEVICE_LAYER_TARGET=fake',
  'CHIP_CRYPTO_KEYSTORE_RAW=1',
  'INET_UDP_END_POINT_IMPL_CONFIG_FILE=<inet/UDPEndPointImplSockets.h>',
  'CHIP_DEVICE_CONFIG_MAX_DISCOVERED_IP_ADDRESSES=5',
]

/** What g++ says of these sources, with the SDK's headers and the `generated` folders of the sandbox. */
export function complaintsOfCompiler(box, sources, { generated, cluster }) {
  for (const [name, text] of Object.entries(STAND_INS))
    box.write(`stand-ins/${name}`, `#pragma once\n${text}\n`)
  box.write(
    `stand-ins/app/static-cluster-config/${cluster}.h`,
    `#include <array>\nnamespace chip::app::Clusters::${cluster}::StaticApplicationConfig { inline constexpr std::array<int, 1> kFixedClusterConfig{}; }`,
  )
  box.write('stand-ins/asn1/ASN1OID.h', '')
  box.exec('python3', [
    inMatterSdk('src/lib/asn1/gen_asn1oid.py'),
    '--output_file',
    'stand-ins/asn1/ASN1OID.h',
  ])
  const system = ['src', 'src/include', 'zzz_generated/app-common'].map(inMatterSdk)
  const { status, stderr } = box.exec('g++', [
    ...['-std=c++17', '-fsyntax-only', '-Wall', '-Wextra', '-Wno-unused-parameter', '-Werror', '-x', 'c++'],
    ...SETTINGS.map((setting) => `-D${setting}`),
    ...generated.map((folder) => `-I${folder}`),
    ...['stand-ins', ...system].flatMap((folder) => ['-isystem', folder]),
    ...sources,
  ])
  return status === 0 ? '' : stderr || 'g++ did not run'
}
