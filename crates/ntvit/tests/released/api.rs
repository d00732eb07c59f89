//! Every public item that was released, as `scripts/record_api.py` wrote it. It only has to compile.
#![allow(dead_code, non_local_definitions, non_snake_case, unused, clippy::all)]

#[derive(Clone, Copy, Debug, PartialEq)]
struct Own;

fn ntvit_core_MachineError_0<>(a: &ntvit_core::MachineError<>) { match a { ntvit_core::MachineError::TapeCount { expected: fexpected, found: ffound } => { let _: &usize = fexpected; let _: &usize = ffound; } ntvit_core::MachineError::NoSuchTape { tape: ftape, tapes: ftapes } => { let _: &usize = ftape; let _: &usize = ftapes; } ntvit_core::MachineError::RepeatedTape { 0: f0 } => { let _: &usize = f0; } ntvit_core::MachineError::NoSuchState { 0: f0 } => { let _: &ntvit_core::StateId = f0; } ntvit_core::MachineError::ImprovingCycle { 0: f0 } => { let _: &std::vec::Vec<ntvit_core::StateId> = f0; } ntvit_core::MachineError::ConstraintInJoin { .. } => {} ntvit_core::MachineError::TooManyConstraints { 0: f0 } => { let _: &usize = f0; } ntvit_core::MachineError::TooLarge { 0: f0 } => { let _: &usize = f0; } ntvit_core::MachineError::BadTable { name: fname, rows: frows, columns: fcolumns } => { let _: &&'static (str) = fname; let _: &usize = frows; let _: &usize = fcolumns; } _ => {} } }
fn ntvit_core_MachineError_1<'own, >(a: ntvit_core::MachineError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_core_SearchError_0<>(a: &ntvit_core::SearchError<>) { match a { ntvit_core::SearchError::InputCount { expected: fexpected, found: ffound } => { let _: &usize = fexpected; let _: &usize = ffound; } ntvit_core::SearchError::OverLimit { 0: f0 } => { let _: &usize = f0; } ntvit_core::SearchError::UnstableWeights { .. } => {} _ => {} } }
fn ntvit_core_SearchError_1<'own, >(a: ntvit_core::SearchError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_core_Atom_0<>(a: &ntvit_core::Atom<>) { match a { ntvit_core::Atom::Symbol { 0: f0 } => { let _: &ntvit_core::Symbol = f0; } ntvit_core::Atom::Any { 0: f0 } => { let _: &ntvit_core::Variable = f0; } } }
fn ntvit_core_Atom_1<'own, >(a: ntvit_core::Atom) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::convert::From<ntvit_core::Symbol> + std::convert::From<char> + std::convert::From<ntvit_core::Variable> { a }
fn ntvit_core_Label_0<>(a: &ntvit_core::Label<>) { match a { ntvit_core::Label { .. } => {  } } }
fn ntvit_core_Label_1<'this, 'own, S: std::iter::IntoIterator<Item: std::convert::Into<ntvit_core::Atom>>>(a0: impl std::iter::IntoIterator<Item = S>) -> ntvit_core::Label { <ntvit_core::Label>::new(a0) }
fn ntvit_core_Label_2<'this, 'own, 'a>(a0: impl std::iter::IntoIterator<Item = &'a (str)>) -> ntvit_core::Label { <ntvit_core::Label>::from_texts(a0) }
fn ntvit_core_Label_3<'this, 'own>(a0: ntvit_core::Label, a1: ntvit_core::Variable, a2: &'_ (ntvit_core::Class)) -> ntvit_core::Label { <ntvit_core::Label>::restrict(a0, a1, a2) }
fn ntvit_core_Label_4<'this, 'own>(a0: ntvit_core::Label, a1: ntvit_core::Variable, a2: ntvit_core::Variable) -> ntvit_core::Label { <ntvit_core::Label>::distinct(a0, a1, a2) }
fn ntvit_core_Label_5<'this, 'own>(a0: &'this (ntvit_core::Label)) -> usize { <ntvit_core::Label>::tapes(a0) }
fn ntvit_core_Label_6<'this, 'own>(a0: &'this (ntvit_core::Label), a1: usize) -> &'this ([ntvit_core::Atom]) { <ntvit_core::Label>::string(a0, a1) }
fn ntvit_core_Label_7<'this, 'own>(a0: &'this (ntvit_core::Label), a1: ntvit_core::Variable) -> &'this (ntvit_core::Class) { <ntvit_core::Label>::class(a0, a1) }
fn ntvit_core_Label_8<'this, 'own>(a0: &'this (ntvit_core::Label)) -> &'this ([(ntvit_core::Variable,ntvit_core::Variable,)]) { <ntvit_core::Label>::distinct_pairs(a0) }
fn ntvit_core_Label_9<'this, 'own>(a0: &'this (ntvit_core::Label), a1: &'_ ([usize])) -> ntvit_core::Label { <ntvit_core::Label>::project(a0, a1) }
fn ntvit_core_Label_10<'own, >(a: ntvit_core::Label) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_core_Variable_0<>(a: &ntvit_core::Variable<>) { match a { ntvit_core::Variable { 0: f0 } => { let _: &u16 = f0; } } }
fn ntvit_core_Variable_1<'own, >(a: ntvit_core::Variable) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Variable_2<'own, >(a: ntvit_core::Atom) -> impl std::convert::From<ntvit_core::Variable> { a }
fn ntvit_core_Machine_0<W: >(a: &ntvit_core::Machine<W>) { match a { ntvit_core::Machine { .. } => {  } } }
fn ntvit_core_Machine_1<'this, 'own>(a0: &'_ ([ntvit_core::Symbol]), a1: &'_ ([f64]), a2: &'_ ([impl std::convert::AsRef<[f64]>]), a3: &'_ ([impl std::convert::AsRef<[f64]>])) -> std::result::Result<ntvit_core::Machine<ntvit_core::Probability>, ntvit_core::MachineError> { <ntvit_core::Machine<ntvit_core::Probability>>::hidden_markov_model(a0, a1, a2, a3) }
fn ntvit_core_Machine_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Machine<W>), a1: usize, a2: &'_ (ntvit_core::Machine<W>), a3: usize) -> std::result::Result<ntvit_core::Machine<W>, ntvit_core::MachineError> { <ntvit_core::Machine<W>>::join(a0, a1, a2, a3) }
fn ntvit_core_Machine_3<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> usize { <ntvit_core::Machine<W>>::tapes(a0) }
fn ntvit_core_Machine_4<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> impl std::iter::ExactSizeIterator<Item = ntvit_core::StateId> { <ntvit_core::Machine<W>>::states(a0) }
fn ntvit_core_Machine_5<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> &'this ([(ntvit_core::StateId,W,)]) { <ntvit_core::Machine<W>>::initial_states(a0) }
fn ntvit_core_Machine_6<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: ntvit_core::StateId) -> W { <ntvit_core::Machine<W>>::final_weight(a0, a1) }
fn ntvit_core_Machine_7<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: ntvit_core::TransitionId) -> ntvit_core::Transition<'this, W> { <ntvit_core::Machine<W>>::transition(a0, a1) }
fn ntvit_core_Machine_8<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>)) -> impl std::iter::ExactSizeIterator<Item = ntvit_core::Transition<'this, W>> { <ntvit_core::Machine<W>>::transitions(a0) }
fn ntvit_core_Machine_9<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: ntvit_core::StateId) -> impl std::iter::ExactSizeIterator<Item = ntvit_core::Transition<'this, W>> { <ntvit_core::Machine<W>>::outgoing(a0, a1) }
fn ntvit_core_Machine_10<'this, 'own, W: ntvit_core::Semiring, V: ntvit_core::Semiring>(a0: &'this (ntvit_core::Machine<W>), a1: impl std::ops::FnMut(W) -> V) -> ntvit_core::Machine<V> { <ntvit_core::Machine<W>>::map_weights(a0, a1) }
fn ntvit_core_Machine_11<'own, W: std::marker::Send>(a: ntvit_core::Machine<W>) -> impl std::marker::Send { a }
fn ntvit_core_Machine_12<'own, W: std::marker::Sync>(a: ntvit_core::Machine<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Machine_13<'own, W: std::marker::Unpin>(a: ntvit_core::Machine<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Machine_14<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Machine<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Machine_15<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Machine<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Machine_16<'own, W: std::clone::Clone>(a: ntvit_core::Machine<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Machine_17<'own, W: std::fmt::Debug>(a: ntvit_core::Machine<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_MachineBuilder_0<W: >(a: &ntvit_core::MachineBuilder<W>) { match a { ntvit_core::MachineBuilder { .. } => {  } } }
fn ntvit_core_MachineBuilder_1<'this, 'own, W: ntvit_core::Semiring>(a0: usize) -> ntvit_core::MachineBuilder<W> { <ntvit_core::MachineBuilder<W>>::new(a0) }
fn ntvit_core_MachineBuilder_2<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>)) -> ntvit_core::StateId { <ntvit_core::MachineBuilder<W>>::add_state(a0) }
fn ntvit_core_MachineBuilder_3<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>), a1: ntvit_core::StateId, a2: W) { <ntvit_core::MachineBuilder<W>>::set_initial(a0, a1, a2) }
fn ntvit_core_MachineBuilder_4<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>), a1: ntvit_core::StateId, a2: W) { <ntvit_core::MachineBuilder<W>>::set_final(a0, a1, a2) }
fn ntvit_core_MachineBuilder_5<'this, 'own, W: ntvit_core::Semiring>(a0: &'this mut (ntvit_core::MachineBuilder<W>), a1: ntvit_core::StateId, a2: ntvit_core::Label, a3: W, a4: ntvit_core::StateId) { <ntvit_core::MachineBuilder<W>>::add_transition(a0, a1, a2, a3, a4) }
fn ntvit_core_MachineBuilder_6<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_core::MachineBuilder<W>)) -> usize { <ntvit_core::MachineBuilder<W>>::size(a0) }
fn ntvit_core_MachineBuilder_7<'this, 'own, W: ntvit_core::Semiring>(a0: ntvit_core::MachineBuilder<W>) -> std::result::Result<ntvit_core::Machine<W>, ntvit_core::MachineError> { <ntvit_core::MachineBuilder<W>>::build(a0) }
fn ntvit_core_MachineBuilder_8<'own, W: std::marker::Send>(a: ntvit_core::MachineBuilder<W>) -> impl std::marker::Send { a }
fn ntvit_core_MachineBuilder_9<'own, W: std::marker::Sync>(a: ntvit_core::MachineBuilder<W>) -> impl std::marker::Sync { a }
fn ntvit_core_MachineBuilder_10<'own, W: std::marker::Unpin>(a: ntvit_core::MachineBuilder<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_MachineBuilder_11<'own, W: std::panic::UnwindSafe>(a: ntvit_core::MachineBuilder<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_MachineBuilder_12<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::MachineBuilder<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_MachineBuilder_13<'own, W: std::clone::Clone>(a: ntvit_core::MachineBuilder<W>) -> impl std::clone::Clone { a }
fn ntvit_core_MachineBuilder_14<'own, W: std::fmt::Debug>(a: ntvit_core::MachineBuilder<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_StateId_0<>(a: &ntvit_core::StateId<>) { match a { ntvit_core::StateId { .. } => {  } } }
fn ntvit_core_StateId_1<'this, 'own>(a0: ntvit_core::StateId) -> usize { <ntvit_core::StateId>::index(a0) }
fn ntvit_core_StateId_2<'own, >(a: ntvit_core::StateId) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::fmt::Display { a }
fn ntvit_core_Transition_0<'m, W: >(a: &ntvit_core::Transition<'m, W>) { match a { ntvit_core::Transition { id: fid, source: fsource, label: flabel, weight: fweight, target: ftarget, .. } => { let _: &ntvit_core::TransitionId = fid; let _: &ntvit_core::StateId = fsource; let _: &&'m (ntvit_core::Label) = flabel; let _: &W = fweight; let _: &ntvit_core::StateId = ftarget; } } }
fn ntvit_core_Transition_1<'own, 'm, W: std::marker::Send>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Send { a }
fn ntvit_core_Transition_2<'own, 'm, W: std::marker::Sync>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Sync { a }
fn ntvit_core_Transition_3<'own, 'm, W: std::marker::Unpin>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Transition_4<'own, 'm, W: std::panic::UnwindSafe>(a: ntvit_core::Transition<'m, W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Transition_5<'own, 'm, W: std::panic::RefUnwindSafe>(a: ntvit_core::Transition<'m, W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Transition_6<'own, 'm, W: std::clone::Clone>(a: ntvit_core::Transition<'m, W>) -> impl std::clone::Clone { a }
fn ntvit_core_Transition_7<'own, 'm, W: std::marker::Copy>(a: ntvit_core::Transition<'m, W>) -> impl std::marker::Copy { a }
fn ntvit_core_Transition_8<'own, 'm, W: std::fmt::Debug>(a: ntvit_core::Transition<'m, W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Transition_9<'own, 'm, W: std::cmp::PartialEq>(a: ntvit_core::Transition<'m, W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_TransitionId_0<>(a: &ntvit_core::TransitionId<>) { match a { ntvit_core::TransitionId { .. } => {  } } }
fn ntvit_core_TransitionId_1<'this, 'own>(a0: ntvit_core::TransitionId) -> usize { <ntvit_core::TransitionId>::index(a0) }
fn ntvit_core_TransitionId_2<'own, >(a: ntvit_core::TransitionId) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Probability_0<>(a: &ntvit_core::Probability<>) { match a { ntvit_core::Probability { .. } => {  } } }
fn ntvit_core_Probability_1<'this, 'own>(a0: f64) -> std::option::Option<ntvit_core::Probability> { <ntvit_core::Probability>::new(a0) }
fn ntvit_core_Probability_2<'this, 'own>(a0: ntvit_core::Probability) -> f64 { <ntvit_core::Probability>::value(a0) }
fn ntvit_core_Probability_3<'this, 'own>(a0: ntvit_core::Probability) -> f64 { <ntvit_core::Probability>::log2(a0) }
fn ntvit_core_Probability_4<'own, >(a: ntvit_core::Probability) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_DEFAULT_NODE_LIMIT_0<>() { let _: usize = ntvit_core::DEFAULT_NODE_LIMIT; }
fn ntvit_core_Edge_0<W: >(a: &ntvit_core::Edge<W>) { match a { ntvit_core::Edge { transition: ftransition, weight: fweight, target: ftarget, .. } => { let _: &ntvit_core::TransitionId = ftransition; let _: &W = fweight; let _: &ntvit_core::NodeId = ftarget; } } }
fn ntvit_core_Edge_1<'own, W: std::marker::Send>(a: ntvit_core::Edge<W>) -> impl std::marker::Send { a }
fn ntvit_core_Edge_2<'own, W: std::marker::Sync>(a: ntvit_core::Edge<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Edge_3<'own, W: std::marker::Unpin>(a: ntvit_core::Edge<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Edge_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Edge<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Edge_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Edge<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Edge_6<'own, W: std::clone::Clone>(a: ntvit_core::Edge<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Edge_7<'own, W: std::marker::Copy>(a: ntvit_core::Edge<W>) -> impl std::marker::Copy { a }
fn ntvit_core_Edge_8<'own, W: std::fmt::Debug>(a: ntvit_core::Edge<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Edge_9<'own, W: std::cmp::PartialEq>(a: ntvit_core::Edge<W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Engine_0<>(a: &ntvit_core::Engine<>) { match a { ntvit_core::Engine::Auto { .. } => {} ntvit_core::Engine::Sparse { .. } => {} ntvit_core::Engine::Dense { .. } => {} _ => {} } }
fn ntvit_core_Engine_1<>() { let _: &'_ ([ntvit_core::Engine]) = <ntvit_core::Engine>::ALL; }
fn ntvit_core_Engine_2<'this, 'own>(a0: ntvit_core::Engine) -> &'static (str) { <ntvit_core::Engine>::name(a0) }
fn ntvit_core_Engine_3<'own, >(a: ntvit_core::Engine) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_core_NodeId_0<>(a: &ntvit_core::NodeId<>) { match a { ntvit_core::NodeId { .. } => {  } } }
fn ntvit_core_NodeId_1<'this, 'own>(a0: ntvit_core::NodeId) -> usize { <ntvit_core::NodeId>::index(a0) }
fn ntvit_core_NodeId_2<'own, >(a: ntvit_core::NodeId) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Path_0<W: >(a: &ntvit_core::Path<W>) { match a { ntvit_core::Path { weight: fweight, start: fstart, transitions: ftransitions, .. } => { let _: &W = fweight; let _: &ntvit_core::StateId = fstart; let _: &std::vec::Vec<ntvit_core::TransitionId> = ftransitions; } } }
fn ntvit_core_Path_1<'own, W: std::marker::Send>(a: ntvit_core::Path<W>) -> impl std::marker::Send { a }
fn ntvit_core_Path_2<'own, W: std::marker::Sync>(a: ntvit_core::Path<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Path_3<'own, W: std::marker::Unpin>(a: ntvit_core::Path<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Path_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Path<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Path_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Path<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Path_6<'own, W: std::clone::Clone>(a: ntvit_core::Path<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Path_7<'own, W: std::fmt::Debug>(a: ntvit_core::Path<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Path_8<'own, W: std::cmp::PartialEq>(a: ntvit_core::Path<W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Paths_0<'t, W: >(a: &ntvit_core::Paths<'t, W>) { match a { ntvit_core::Paths { .. } => {  } } }
fn ntvit_core_Paths_1<'own, 't, W: std::marker::Unpin>(a: ntvit_core::Paths<'t, W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Paths_2<'own, 't, W: std::panic::RefUnwindSafe + std::panic::UnwindSafe>(a: ntvit_core::Paths<'t, W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Paths_3<'own, 't, W: std::panic::RefUnwindSafe>(a: ntvit_core::Paths<'t, W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Paths_4<'own, 't, W: std::fmt::Debug>(a: ntvit_core::Paths<'t, W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Paths_5<'own, 't, W: ntvit_core::PathSemiring>(a: ntvit_core::Paths<'own, W>) -> impl std::iter::Iterator { a }
fn ntvit_core_Scratch_0<W: >(a: &ntvit_core::Scratch<W>) { match a { ntvit_core::Scratch { .. } => {  } } }
fn ntvit_core_Scratch_1<'own, W: std::marker::Send>(a: ntvit_core::Scratch<W>) -> impl std::marker::Send { a }
fn ntvit_core_Scratch_2<'own, W: std::marker::Sync>(a: ntvit_core::Scratch<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Scratch_3<'own, W: std::marker::Unpin>(a: ntvit_core::Scratch<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Scratch_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Scratch<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Scratch_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Scratch<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Scratch_6<'own, W: std::clone::Clone>(a: ntvit_core::Scratch<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Scratch_7<'own, W: std::fmt::Debug>(a: ntvit_core::Scratch<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Scratch_8<'own, W: ntvit_core::PathSemiring>(a: ntvit_core::Scratch<W>) -> impl std::default::Default { a }
fn ntvit_core_Searcher_0<W: >(a: &ntvit_core::Searcher<W>) { match a { ntvit_core::Searcher { .. } => {  } } }
fn ntvit_core_Searcher_1<'this, 'own, W: ntvit_core::PathSemiring>(a0: ntvit_core::Machine<W>, a1: &'_ ([usize])) -> std::result::Result<ntvit_core::Searcher<W>, ntvit_core::MachineError> { <ntvit_core::Searcher<W>>::new(a0, a1) }
fn ntvit_core_Searcher_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: ntvit_core::Searcher<W>, a1: ntvit_core::Engine) -> ntvit_core::Searcher<W> { <ntvit_core::Searcher<W>>::with_engine(a0, a1) }
fn ntvit_core_Searcher_3<'this, 'own, W: ntvit_core::PathSemiring>(a0: ntvit_core::Searcher<W>, a1: usize) -> ntvit_core::Searcher<W> { <ntvit_core::Searcher<W>>::with_node_limit(a0, a1) }
fn ntvit_core_Searcher_4<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>)) -> &'this (ntvit_core::Machine<W>) { <ntvit_core::Searcher<W>>::machine(a0) }
fn ntvit_core_Searcher_5<'this, 'own, 's, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: &'s mut (ntvit_core::Scratch<W>)) -> std::result::Result<std::option::Option<&'s (ntvit_core::Path<W>)>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::best_path(a0, a1, a2) }
fn ntvit_core_Searcher_6<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: &'_ ([usize]), a3: &'_ mut (ntvit_core::Scratch<W>)) -> std::result::Result<std::option::Option<ntvit_core::Transduction<W>>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::best_transduction(a0, a1, a2, a3) }
fn ntvit_core_Searcher_7<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ (ntvit_core::Path<W>), a2: &'_ ([&'_ ([ntvit_core::Symbol])]), a3: usize) -> std::vec::Vec<ntvit_core::Symbol> { <ntvit_core::Searcher<W>>::output(a0, a1, a2, a3) }
fn ntvit_core_Searcher_8<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Searcher<W>), a1: &'_ ([&'_ ([ntvit_core::Symbol])]), a2: &'_ mut (ntvit_core::Scratch<W>)) -> std::result::Result<ntvit_core::Trellis<W>, ntvit_core::SearchError> { <ntvit_core::Searcher<W>>::trellis(a0, a1, a2) }
fn ntvit_core_Searcher_9<'own, W: std::marker::Send>(a: ntvit_core::Searcher<W>) -> impl std::marker::Send { a }
fn ntvit_core_Searcher_10<'own, W: std::marker::Sync>(a: ntvit_core::Searcher<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Searcher_11<'own, W: std::marker::Unpin>(a: ntvit_core::Searcher<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Searcher_12<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Searcher<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Searcher_13<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Searcher<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Searcher_14<'own, W: std::clone::Clone>(a: ntvit_core::Searcher<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Searcher_15<'own, W: std::fmt::Debug>(a: ntvit_core::Searcher<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Transduction_0<W: >(a: &ntvit_core::Transduction<W>) { match a { ntvit_core::Transduction { outputs: foutputs, weight: fweight, .. } => { let _: &std::vec::Vec<std::vec::Vec<ntvit_core::Symbol>> = foutputs; let _: &W = fweight; } } }
fn ntvit_core_Transduction_1<'own, W: std::marker::Send>(a: ntvit_core::Transduction<W>) -> impl std::marker::Send { a }
fn ntvit_core_Transduction_2<'own, W: std::marker::Sync>(a: ntvit_core::Transduction<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Transduction_3<'own, W: std::marker::Unpin>(a: ntvit_core::Transduction<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Transduction_4<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Transduction<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Transduction_5<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Transduction<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Transduction_6<'own, W: std::clone::Clone>(a: ntvit_core::Transduction<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Transduction_7<'own, W: std::fmt::Debug>(a: ntvit_core::Transduction<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_Transduction_8<'own, W: std::cmp::PartialEq>(a: ntvit_core::Transduction<W>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Trellis_0<W: >(a: &ntvit_core::Trellis<W>) { match a { ntvit_core::Trellis { .. } => {  } } }
fn ntvit_core_Trellis_1<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> impl std::iter::DoubleEndedIterator<Item = ntvit_core::NodeId> + std::iter::ExactSizeIterator { <ntvit_core::Trellis<W>>::nodes(a0) }
fn ntvit_core_Trellis_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> &'this ([(ntvit_core::NodeId,W,)]) { <ntvit_core::Trellis<W>>::initial_nodes(a0) }
fn ntvit_core_Trellis_3<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> ntvit_core::StateId { <ntvit_core::Trellis<W>>::state(a0, a1) }
fn ntvit_core_Trellis_4<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> &'this ([u32]) { <ntvit_core::Trellis<W>>::pointer(a0, a1) }
fn ntvit_core_Trellis_5<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> &'this ([ntvit_core::Edge<W>]) { <ntvit_core::Trellis<W>>::edges(a0, a1) }
fn ntvit_core_Trellis_6<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> W { <ntvit_core::Trellis<W>>::final_weight(a0, a1) }
fn ntvit_core_Trellis_7<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>), a1: ntvit_core::NodeId) -> W { <ntvit_core::Trellis<W>>::suffix_weight(a0, a1) }
fn ntvit_core_Trellis_8<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> ntvit_core::Paths<'this, W> { <ntvit_core::Trellis<W>>::paths(a0) }
fn ntvit_core_Trellis_9<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_core::Trellis<W>)) -> ntvit_core::Paths<'this, W> { <ntvit_core::Trellis<W>>::best_paths(a0) }
fn ntvit_core_Trellis_10<'own, W: std::marker::Send>(a: ntvit_core::Trellis<W>) -> impl std::marker::Send { a }
fn ntvit_core_Trellis_11<'own, W: std::marker::Sync>(a: ntvit_core::Trellis<W>) -> impl std::marker::Sync { a }
fn ntvit_core_Trellis_12<'own, W: std::marker::Unpin>(a: ntvit_core::Trellis<W>) -> impl std::marker::Unpin { a }
fn ntvit_core_Trellis_13<'own, W: std::panic::UnwindSafe>(a: ntvit_core::Trellis<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Trellis_14<'own, W: std::panic::RefUnwindSafe>(a: ntvit_core::Trellis<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Trellis_15<'own, W: std::clone::Clone>(a: ntvit_core::Trellis<W>) -> impl std::clone::Clone { a }
fn ntvit_core_Trellis_16<'own, W: std::fmt::Debug>(a: ntvit_core::Trellis<W>) -> impl std::fmt::Debug { a }
fn ntvit_core_MaxPlus_0<T: >(a: &ntvit_core::MaxPlus<T>) { match a { ntvit_core::MaxPlus { 0: f0 } => { let _: &T = f0; } } }
fn ntvit_core_MaxPlus_1<'own, T: std::marker::Send>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Send { a }
fn ntvit_core_MaxPlus_2<'own, T: std::marker::Sync>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Sync { a }
fn ntvit_core_MaxPlus_3<'own, T: std::marker::Unpin>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Unpin { a }
fn ntvit_core_MaxPlus_4<'own, T: std::panic::UnwindSafe>(a: ntvit_core::MaxPlus<T>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_MaxPlus_5<'own, T: std::panic::RefUnwindSafe>(a: ntvit_core::MaxPlus<T>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_MaxPlus_6<'own, T: std::clone::Clone>(a: ntvit_core::MaxPlus<T>) -> impl std::clone::Clone { a }
fn ntvit_core_MaxPlus_7<'own, T: std::marker::Copy>(a: ntvit_core::MaxPlus<T>) -> impl std::marker::Copy { a }
fn ntvit_core_MaxPlus_8<'own, T: std::fmt::Debug>(a: ntvit_core::MaxPlus<T>) -> impl std::fmt::Debug { a }
fn ntvit_core_MaxPlus_9<'own, T: std::cmp::PartialEq>(a: ntvit_core::MaxPlus<T>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_MaxPlus_10<'own, T: std::cmp::Eq>(a: ntvit_core::MaxPlus<T>) -> impl std::cmp::Eq { a }
fn ntvit_core_MaxPlus_11<'own, T: std::hash::Hash>(a: ntvit_core::MaxPlus<T>) -> impl std::hash::Hash { a }
fn ntvit_core_MaxPlus_12<'own, T: >(a: ntvit_core::MaxPlus<i64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_MaxPlus_13<'own, T: >(a: ntvit_core::MaxPlus<f64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn implement_PathSemiring() { impl ntvit_core::PathSemiring for Own {  } }
fn ntvit_core_PathSemiring_0<'this, 'own>(a0: Own, a1: Own) -> bool { <Own as ntvit_core::PathSemiring>::is_better_than(a0, a1) }
fn ntvit_core_PathSemiring_1<'this, 'own>(a0: Own, a1: Own) -> std::cmp::Ordering { <Own as ntvit_core::PathSemiring>::rank(a0, a1) }
fn implement_Semiring() { impl ntvit_core::Semiring for Own { const ZERO: Own = Own; const ONE: Own = Own; fn plus(self: Own, other: Own) -> Own { unimplemented!() } fn times(self: Own, other: Own) -> Own { unimplemented!() } } }
fn ntvit_core_Semiring_0<>() { let _: Own = <Own as ntvit_core::Semiring>::ZERO; }
fn ntvit_core_Semiring_1<>() { let _: Own = <Own as ntvit_core::Semiring>::ONE; }
fn ntvit_core_Semiring_2<'this, 'own>(a0: Own, a1: Own) -> Own { <Own as ntvit_core::Semiring>::plus(a0, a1) }
fn ntvit_core_Semiring_3<'this, 'own>(a0: Own, a1: Own) -> Own { <Own as ntvit_core::Semiring>::times(a0, a1) }
fn ntvit_core_Tropical_0<T: >(a: &ntvit_core::Tropical<T>) { match a { ntvit_core::Tropical { 0: f0 } => { let _: &T = f0; } } }
fn ntvit_core_Tropical_1<'own, T: std::marker::Send>(a: ntvit_core::Tropical<T>) -> impl std::marker::Send { a }
fn ntvit_core_Tropical_2<'own, T: std::marker::Sync>(a: ntvit_core::Tropical<T>) -> impl std::marker::Sync { a }
fn ntvit_core_Tropical_3<'own, T: std::marker::Unpin>(a: ntvit_core::Tropical<T>) -> impl std::marker::Unpin { a }
fn ntvit_core_Tropical_4<'own, T: std::panic::UnwindSafe>(a: ntvit_core::Tropical<T>) -> impl std::panic::UnwindSafe { a }
fn ntvit_core_Tropical_5<'own, T: std::panic::RefUnwindSafe>(a: ntvit_core::Tropical<T>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_core_Tropical_6<'own, T: std::clone::Clone>(a: ntvit_core::Tropical<T>) -> impl std::clone::Clone { a }
fn ntvit_core_Tropical_7<'own, T: std::marker::Copy>(a: ntvit_core::Tropical<T>) -> impl std::marker::Copy { a }
fn ntvit_core_Tropical_8<'own, T: std::fmt::Debug>(a: ntvit_core::Tropical<T>) -> impl std::fmt::Debug { a }
fn ntvit_core_Tropical_9<'own, T: std::cmp::PartialEq>(a: ntvit_core::Tropical<T>) -> impl std::cmp::PartialEq { a }
fn ntvit_core_Tropical_10<'own, T: std::cmp::Eq>(a: ntvit_core::Tropical<T>) -> impl std::cmp::Eq { a }
fn ntvit_core_Tropical_11<'own, T: std::hash::Hash>(a: ntvit_core::Tropical<T>) -> impl std::hash::Hash { a }
fn ntvit_core_Tropical_12<'own, T: >(a: ntvit_core::Tropical<i64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_Tropical_13<'own, T: >(a: ntvit_core::Tropical<f64>) -> impl ntvit_core::Semiring + ntvit_core::PathSemiring { a }
fn ntvit_core_Class_0<>(a: &ntvit_core::Class<>) { match a { ntvit_core::Class { .. } => {  } } }
fn ntvit_core_Class_1<>() { let _: ntvit_core::Class = <ntvit_core::Class>::ANY; }
fn ntvit_core_Class_2<'this, 'own>(a0: impl std::iter::IntoIterator<Item = ntvit_core::Symbol>) -> ntvit_core::Class { <ntvit_core::Class>::of(a0) }
fn ntvit_core_Class_3<'this, 'own>(a0: impl std::iter::IntoIterator<Item = ntvit_core::Symbol>) -> ntvit_core::Class { <ntvit_core::Class>::except(a0) }
fn ntvit_core_Class_4<'this, 'own>(a0: &'this (ntvit_core::Class)) -> bool { <ntvit_core::Class>::is_negated(a0) }
fn ntvit_core_Class_5<'this, 'own>(a0: &'this (ntvit_core::Class)) -> &'this ([ntvit_core::Symbol]) { <ntvit_core::Class>::listed(a0) }
fn ntvit_core_Class_6<'this, 'own>(a0: &'this (ntvit_core::Class), a1: ntvit_core::Symbol) -> bool { <ntvit_core::Class>::contains(a0, a1) }
fn ntvit_core_Class_7<'this, 'own>(a0: &'this (ntvit_core::Class)) -> bool { <ntvit_core::Class>::is_empty(a0) }
fn ntvit_core_Class_8<'this, 'own>(a0: &'this (ntvit_core::Class), a1: &'_ (ntvit_core::Class)) -> ntvit_core::Class { <ntvit_core::Class>::intersection(a0, a1) }
fn ntvit_core_Class_9<'own, >(a: ntvit_core::Class) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn ntvit_core_Symbol_0<>(a: &ntvit_core::Symbol<>) { match a { ntvit_core::Symbol { 0: f0 } => { let _: &u32 = f0; } } }
fn ntvit_core_Symbol_1<>() { let _: ntvit_core::Symbol = <ntvit_core::Symbol>::UNBOUND; }
fn ntvit_core_Symbol_2<'this, 'own>(a0: ntvit_core::Symbol) -> std::option::Option<char> { <ntvit_core::Symbol>::to_char(a0) }
fn ntvit_core_Symbol_3<'own, >(a: ntvit_core::Symbol) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::convert::From<char> { a }
fn ntvit_core_Symbol_4<'own, >(a: ntvit_core::Atom) -> impl std::convert::From<ntvit_core::Symbol> { a }
fn ntvit_text_notation_PrintError_0<>(a: &ntvit_text::notation::PrintError<>) { match a { ntvit_text::notation::PrintError { label: flabel, reason: freason, .. } => { let _: &std::string::String = flabel; let _: &&'static (str) = freason; } } }
fn ntvit_text_notation_PrintError_1<'own, >(a: ntvit_text::notation::PrintError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_text_notation_describe_0<'this, 'own>(a0: &'_ (ntvit_core::Label), a1: &'_ (ntvit_text::Alphabet)) -> std::string::String { ntvit_text::notation::describe(a0, a1) }
fn ntvit_text_notation_NotationError_0<>(a: &ntvit_text::notation::NotationError<>) { match a { ntvit_text::notation::NotationError { line: fline, column: fcolumn, problem: fproblem, .. } => { let _: &usize = fline; let _: &usize = fcolumn; let _: &std::string::String = fproblem; } } }
fn ntvit_text_notation_NotationError_1<'own, >(a: ntvit_text::notation::NotationError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_text_notation_TextMachine_0<W: >(a: &ntvit_text::notation::TextMachine<W>) { match a { ntvit_text::notation::TextMachine { machine: fmachine, alphabet: falphabet, tokenizers: ftokenizers, .. } => { let _: &ntvit_core::Machine<W> = fmachine; let _: &ntvit_text::Alphabet = falphabet; let _: &std::vec::Vec<ntvit_text::Tokenizer> = ftokenizers; } } }
fn ntvit_text_notation_TextMachine_1<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_text::notation::TextMachine<W>), a1: impl std::ops::Fn(W) -> std::string::String) -> std::result::Result<std::string::String, ntvit_text::notation::PrintError> { <ntvit_text::notation::TextMachine<W>>::to_att(a0, a1) }
fn ntvit_text_notation_TextMachine_2<'this, 'own, W: ntvit_core::Semiring>(a0: &'this (ntvit_text::notation::TextMachine<W>), a1: impl std::ops::Fn(W) -> std::string::String) -> std::string::String { <ntvit_text::notation::TextMachine<W>>::to_dot(a0, a1) }
fn ntvit_text_notation_TextMachine_3<'this, 'own, W: >(a0: &'this (ntvit_text::notation::TextMachine<W>), a1: ntvit_core::StateId) -> u64 { <ntvit_text::notation::TextMachine<W>>::state_number(a0, a1) }
fn ntvit_text_notation_TextMachine_4<'own, W: std::marker::Send>(a: ntvit_text::notation::TextMachine<W>) -> impl std::marker::Send { a }
fn ntvit_text_notation_TextMachine_5<'own, W: std::marker::Sync>(a: ntvit_text::notation::TextMachine<W>) -> impl std::marker::Sync { a }
fn ntvit_text_notation_TextMachine_6<'own, W: std::marker::Unpin>(a: ntvit_text::notation::TextMachine<W>) -> impl std::marker::Unpin { a }
fn ntvit_text_notation_TextMachine_7<'own, W: std::panic::UnwindSafe>(a: ntvit_text::notation::TextMachine<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_text_notation_TextMachine_8<'own, W: std::panic::RefUnwindSafe>(a: ntvit_text::notation::TextMachine<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_text_notation_TextMachine_9<'own, W: std::clone::Clone>(a: ntvit_text::notation::TextMachine<W>) -> impl std::clone::Clone { a }
fn ntvit_text_notation_TextMachine_10<'own, W: std::fmt::Debug>(a: ntvit_text::notation::TextMachine<W>) -> impl std::fmt::Debug { a }
fn ntvit_text_notation_Reader_0<'a, W: >(a: &ntvit_text::notation::Reader<'a, W>) { match a { ntvit_text::notation::Reader { .. } => {  } } }
fn ntvit_text_notation_Reader_1<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_text::notation::Reader<'own, W>), a1: &'_ (str), a2: usize) -> std::result::Result<ntvit_text::notation::TextMachine<W>, ntvit_text::notation::NotationError> { <ntvit_text::notation::Reader<'own, W>>::att(a0, a1, a2) }
fn ntvit_text_notation_Reader_2<'this, 'own, W: ntvit_core::PathSemiring>(a0: &'this (ntvit_text::notation::Reader<'own, W>), a1: &'_ (str)) -> std::result::Result<ntvit_text::notation::TextMachine<W>, ntvit_text::notation::NotationError> { <ntvit_text::notation::Reader<'own, W>>::expression(a0, a1) }
fn ntvit_text_notation_Reader_3<'this, 'own, 'a, W: ntvit_core::PathSemiring>(a0: impl std::ops::Fn(usize) -> ntvit_text::Tokenizer + 'a, a1: impl std::ops::Fn(f64) -> std::option::Option<W> + 'a) -> ntvit_text::notation::Reader<'a, W> { <ntvit_text::notation::Reader<'a, W>>::new(a0, a1) }
fn ntvit_text_notation_Reader_4<'own, 'a, W: >(a: ntvit_text::notation::Reader<'a, W>) -> impl std::marker::Unpin { a }
fn ntvit_text_Alphabet_0<>(a: &ntvit_text::Alphabet<>) { match a { ntvit_text::Alphabet { .. } => {  } } }
fn ntvit_text_Alphabet_1<>() { let _: ntvit_core::Symbol = <ntvit_text::Alphabet>::GAP; }
fn ntvit_text_Alphabet_2<'this, 'own>() -> ntvit_text::Alphabet { <ntvit_text::Alphabet>::new() }
fn ntvit_text_Alphabet_3<'this, 'own>(a0: &'this mut (ntvit_text::Alphabet), a1: &'_ (str)) -> ntvit_core::Symbol { <ntvit_text::Alphabet>::intern(a0, a1) }
fn ntvit_text_Alphabet_4<'this, 'own>(a0: &'this (ntvit_text::Alphabet), a1: &'_ (str)) -> std::option::Option<ntvit_core::Symbol> { <ntvit_text::Alphabet>::get(a0, a1) }
fn ntvit_text_Alphabet_5<'this, 'own>(a0: &'this (ntvit_text::Alphabet), a1: ntvit_core::Symbol, a2: &'_ mut (std::string::String)) { <ntvit_text::Alphabet>::write(a0, a1, a2) }
fn ntvit_text_Alphabet_6<'this, 'own>(a0: &'this (ntvit_text::Alphabet), a1: ntvit_core::Symbol) -> std::string::String { <ntvit_text::Alphabet>::text(a0, a1) }
fn ntvit_text_Alphabet_7<'own, >(a: ntvit_text::Alphabet) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn ntvit_text_Normalization_0<>(a: &ntvit_text::Normalization<>) { match a { ntvit_text::Normalization::Nfc { .. } => {} ntvit_text::Normalization::Nfd { .. } => {} ntvit_text::Normalization::None { .. } => {} _ => {} } }
fn ntvit_text_Normalization_1<>() { let _: &'_ ([ntvit_text::Normalization]) = <ntvit_text::Normalization>::ALL; }
fn ntvit_text_Normalization_2<'this, 'own>(a0: ntvit_text::Normalization) -> &'static (str) { <ntvit_text::Normalization>::name(a0) }
fn ntvit_text_Normalization_3<'this, 'own>(a0: ntvit_text::Normalization, a1: &'_ (str)) -> std::borrow::Cow<'_, str> { <ntvit_text::Normalization>::apply(a0, a1) }
fn ntvit_text_Normalization_4<'own, >(a: ntvit_text::Normalization) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_text_Segmentation_0<>(a: &ntvit_text::Segmentation<>) { match a { ntvit_text::Segmentation::Graphemes { .. } => {} ntvit_text::Segmentation::Chars { .. } => {} ntvit_text::Segmentation::Spaces { .. } => {} _ => {} } }
fn ntvit_text_Segmentation_1<>() { let _: &'_ ([ntvit_text::Segmentation]) = <ntvit_text::Segmentation>::ALL; }
fn ntvit_text_Segmentation_2<'this, 'own>(a0: ntvit_text::Segmentation) -> &'static (str) { <ntvit_text::Segmentation>::name(a0) }
fn ntvit_text_Segmentation_3<'this, 'own>(a0: ntvit_text::Segmentation) -> &'static (str) { <ntvit_text::Segmentation>::separator(a0) }
fn ntvit_text_Segmentation_4<'own, >(a: ntvit_text::Segmentation) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_text_Spelling_0<>(a: &ntvit_text::Spelling<>) { match a { ntvit_text::Spelling { inflected: finflected, lemma: flemma, .. } => { let _: &ntvit_text::Tokenizer = finflected; let _: &ntvit_text::Tokenizer = flemma; } } }
fn ntvit_text_Spelling_1<'this, 'own>(a0: ntvit_text::Normalization, a1: ntvit_text::Segmentation, a2: ntvit_text::Segmentation) -> ntvit_text::Spelling { <ntvit_text::Spelling>::new(a0, a1, a2) }
fn ntvit_text_Spelling_2<'own, >(a: ntvit_text::Spelling) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn ntvit_text_Tokenizer_0<>(a: &ntvit_text::Tokenizer<>) { match a { ntvit_text::Tokenizer { normalization: fnormalization, segmentation: fsegmentation, .. } => { let _: &ntvit_text::Normalization = fnormalization; let _: &ntvit_text::Segmentation = fsegmentation; } } }
fn ntvit_text_Tokenizer_1<'this, 'own>(a0: ntvit_text::Normalization, a1: ntvit_text::Segmentation) -> ntvit_text::Tokenizer { <ntvit_text::Tokenizer>::new(a0, a1) }
fn ntvit_text_Tokenizer_2<'this, 'own>(a0: ntvit_text::Tokenizer, a1: &'_ (str), a2: &'_ mut (ntvit_text::Alphabet), a3: &'_ mut (std::vec::Vec<ntvit_core::Symbol>)) { <ntvit_text::Tokenizer>::split(a0, a1, a2, a3) }
fn ntvit_text_Tokenizer_3<'this, 'own>(a0: ntvit_text::Tokenizer, a1: &'_ ([ntvit_core::Symbol]), a2: &'_ (ntvit_text::Alphabet), a3: &'_ mut (std::string::String)) { <ntvit_text::Tokenizer>::write(a0, a1, a2, a3) }
fn ntvit_text_Tokenizer_4<'this, 'own>(a0: ntvit_text::Tokenizer, a1: &'_ ([ntvit_core::Symbol]), a2: &'_ (ntvit_text::Alphabet)) -> std::string::String { <ntvit_text::Tokenizer>::join(a0, a1, a2) }
fn ntvit_text_Tokenizer_5<'own, >(a: ntvit_text::Tokenizer) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn align_Aligner_0<>(a: &align::Aligner<>) { match a { align::Aligner { .. } => {  } } }
fn align_Aligner_1<'this, 'own>(a0: &'_ (align::EditModel), a1: &'_ (align::Filter), a2: align::Options) -> std::result::Result<align::Aligner, align::ModelError> { <align::Aligner>::new(a0, a1, a2) }
fn align_Aligner_2<'this, 'own>(a0: &'this (align::Aligner)) -> align::Options { <align::Aligner>::options(a0) }
fn align_Aligner_3<'this, 'own>(a0: &'this (align::Aligner)) -> std::option::Option<&'static (str)> { <align::Aligner>::kernel(a0) }
fn align_Aligner_4<'this, 'own>(a0: &'this (align::Aligner)) -> align::Workspace { <align::Aligner>::workspace(a0) }
fn align_Aligner_5<'this, 'own, 'w>(a0: &'this (align::Aligner), a1: &'_ (str), a2: &'_ (str), a3: &'w mut (align::Workspace)) -> std::result::Result<align::Alignment<'w>, align::AlignError> { <align::Aligner>::align(a0, a1, a2, a3) }
fn align_Aligner_6<'this, 'own, 'p>(a0: &'this (align::Aligner), a1: impl std::iter::IntoIterator<Item = (&'p (str),&'p (str),)>, a2: &'_ mut (align::Workspace), a3: impl std::ops::FnMut(usize, std::result::Result<align::Alignment<'_>, align::AlignError>)) { <align::Aligner>::align_each(a0, a1, a2, a3) }
fn align_Aligner_7<'this, 'own, 'a>(a0: &'a (align::Aligner), a1: &'_ (str), a2: &'_ (str), a3: align::Wanted, a4: &'a mut (align::Workspace)) -> std::result::Result<align::Alignments<'a>, align::AlignError> { <align::Aligner>::alignments(a0, a1, a2, a3, a4) }
fn align_Aligner_8<'this, 'own>(a0: &'this (align::Aligner), a1: &'_ (str), a2: &'_ (str), a3: &'_ mut (align::Workspace)) -> std::result::Result<std::string::String, align::AlignError> { <align::Aligner>::draw(a0, a1, a2, a3) }
fn align_Aligner_9<'own, >(a: align::Aligner) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn align_Workspace_0<>(a: &align::Workspace<>) { match a { align::Workspace { .. } => {  } } }
fn align_Workspace_1<'own, >(a: align::Workspace) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn align_Alignment_0<'a>(a: &align::Alignment<'a>) { match a { align::Alignment { .. } => {  } } }
fn align_Alignment_1<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a ([ntvit_core::Symbol]) { <align::Alignment<'a>>::inflected(a0) }
fn align_Alignment_2<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a ([ntvit_core::Symbol]) { <align::Alignment<'a>>::lemma(a0) }
fn align_Alignment_3<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a ([align::Step]) { <align::Alignment<'a>>::steps(a0) }
fn align_Alignment_4<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> std::string::String { <align::Alignment<'a>>::ops(a0) }
fn align_Alignment_5<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> align::Cost { <align::Alignment<'a>>::cost(a0) }
fn align_Alignment_6<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> &'a (ntvit_text::Alphabet) { <align::Alignment<'a>>::alphabet(a0) }
fn align_Alignment_7<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>)) -> impl std::iter::ExactSizeIterator<Item = align::Column> + std::clone::Clone { <align::Alignment<'a>>::columns(a0) }
fn align_Alignment_8<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>), a1: &'_ (str), a2: &'_ mut (std::string::String)) { <align::Alignment<'a>>::write_inflected(a0, a1, a2) }
fn align_Alignment_9<'this, 'own, 'a>(a0: &'this (align::Alignment<'a>), a1: &'_ (str), a2: &'_ mut (std::string::String)) { <align::Alignment<'a>>::write_lemma(a0, a1, a2) }
fn align_Alignment_10<'own, 'a>(a: align::Alignment<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn align_Column_0<>(a: &align::Column<>) { match a { align::Column { step: fstep, inflected: finflected, lemma: flemma, .. } => { let _: &align::Step = fstep; let _: &std::option::Option<ntvit_core::Symbol> = finflected; let _: &std::option::Option<ntvit_core::Symbol> = flemma; } } }
fn align_Column_1<'own, >(a: align::Column) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash { a }
fn align_Step_0<>(a: &align::Step<>) { match a { align::Step::Keep { .. } => {} align::Step::Substitute { .. } => {} align::Step::Delete { .. } => {} align::Step::Insert { .. } => {} } }
fn align_Step_1<>() { let _: [align::Step; 4] = <align::Step>::ALL; }
fn align_Step_2<'this, 'own>(a0: align::Step) -> char { <align::Step>::letter(a0) }
fn align_Step_3<'this, 'own>(a0: align::Step) -> bool { <align::Step>::reads_inflected(a0) }
fn align_Step_4<'this, 'own>(a0: align::Step) -> bool { <align::Step>::reads_lemma(a0) }
fn align_Step_5<'own, >(a: align::Step) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash { a }
fn align_Cost_0<>(a: &align::Cost<>) { match a { align::Cost { .. } => {  } } }
fn align_Cost_1<>() { let _: align::Cost = <align::Cost>::ONE; }
fn align_Cost_2<'own, >(a: align::Cost) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::fmt::Display + std::str::FromStr { a }
fn align_ParseCostError_0<>(a: &align::ParseCostError<>) { match a { align::ParseCostError { .. } => {} } }
fn align_ParseCostError_1<'own, >(a: align::ParseCostError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn align_AlignError_0<>(a: &align::AlignError<>) { match a { align::AlignError::NotPermitted { .. } => {} align::AlignError::TooLong { length: flength, limit: flimit } => { let _: &usize = flength; let _: &usize = flimit; } align::AlignError::TooLargeToDraw { 0: f0 } => { let _: &usize = f0; } align::AlignError::Search { 0: f0 } => { let _: &ntvit_core::SearchError = f0; } _ => {} } }
fn align_AlignError_1<'own, >(a: align::AlignError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display + std::convert::From<ntvit_core::SearchError> { a }
fn align_ModelError_0<>(a: &align::ModelError<>) { match a { align::ModelError::Pattern { pattern: fpattern, problem: fproblem } => { let _: &std::string::String = fpattern; let _: &std::string::String = fproblem; } align::ModelError::FilterTooLarge { 0: f0 } => { let _: &usize = f0; } align::ModelError::NotAStep { label: flabel, problem: fproblem } => { let _: &std::string::String = flabel; let _: &&'static (str) = fproblem; } align::ModelError::WeightOutOfRange { .. } => {} align::ModelError::Machine { 0: f0 } => { let _: &ntvit_core::MachineError = f0; } _ => {} } }
fn align_ModelError_1<'own, >(a: align::ModelError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display + std::convert::From<ntvit_core::MachineError> { a }
fn align_Filter_0<>(a: &align::Filter<>) { match a { align::Filter { .. } => {  } } }
fn align_Filter_1<'this, 'own>() -> align::Filter { <align::Filter>::none() }
fn align_Filter_2<'this, 'own>(a0: align::Filter, a1: &'_ (str)) -> align::Filter { <align::Filter>::forbid(a0, a1) }
fn align_Filter_3<'this, 'own>(a0: align::Filter, a1: &'_ (str)) -> align::Filter { <align::Filter>::require(a0, a1) }
fn align_Filter_4<'own, >(a: align::Filter) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default { a }
fn align_LearnedCosts_0<>(a: &align::LearnedCosts<>) { match a { align::LearnedCosts { .. } => {  } } }
fn align_LearnedCosts_1<>() { let _: usize = <align::LearnedCosts>::LONGEST_WORD; }
fn align_LearnedCosts_2<>() { let _: usize = <align::LearnedCosts>::MOST_ROUNDS; }
fn align_LearnedCosts_3<'this, 'own, 'p>(a0: impl std::iter::IntoIterator<Item = (&'p (str),&'p (str),)>, a1: ntvit_text::Spelling, a2: impl std::ops::FnMut()) -> align::LearnedCosts { <align::LearnedCosts>::estimate(a0, a1, a2) }
fn align_LearnedCosts_4<'this, 'own>(a0: &'this (align::LearnedCosts)) -> usize { <align::LearnedCosts>::pairs(a0) }
fn align_LearnedCosts_5<'this, 'own>(a0: &'this (align::LearnedCosts)) -> align::EditModel { <align::LearnedCosts>::model(a0) }
fn align_LearnedCosts_6<'own, >(a: align::LearnedCosts) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Display + std::clone::Clone + std::fmt::Debug { a }
fn align_EditModel_0<>(a: &align::EditModel<>) { match a { align::EditModel { .. } => {  } } }
fn align_EditModel_1<'this, 'own>(a0: align::Cost, a1: align::Cost, a2: std::option::Option<align::Cost>) -> align::EditModel { <align::EditModel>::with_costs(a0, a1, a2) }
fn align_EditModel_2<'this, 'own>(a0: &'_ (ntvit_core::Machine<ntvit_core::Tropical<f64>>), a1: ntvit_text::Alphabet) -> std::result::Result<align::EditModel, align::ModelError> { <align::EditModel>::from_machine(a0, a1) }
fn align_EditModel_3<'own, >(a: align::EditModel) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn align_Options_0<>(a: &align::Options<>) { match a { align::Options { spelling: fspelling, engine: fengine, portable: fportable, max_length: fmax_length, node_limit: fnode_limit, .. } => { let _: &ntvit_text::Spelling = fspelling; let _: &ntvit_core::Engine = fengine; let _: &bool = fportable; let _: &usize = fmax_length; let _: &usize = fnode_limit; } } }
fn align_Options_1<'own, >(a: align::Options) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default { a }
fn align_Alignments_0<'a>(a: &align::Alignments<'a>) { match a { align::Alignments { .. } => {  } } }
fn align_Alignments_1<'this, 'own, 'a>(a0: &'this mut (align::Alignments<'a>)) -> std::result::Result<std::option::Option<align::Alignment<'this>>, align::AlignError> { <align::Alignments<'a>>::next_alignment(a0) }
fn align_Alignments_2<'own, 'a>(a: align::Alignments<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn align_Wanted_0<>(a: &align::Wanted<>) { match a { align::Wanted::Cheapest { .. } => {} align::Wanted::All { .. } => {} _ => {} } }
fn align_Wanted_1<'own, >(a: align::Wanted) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn align_Stack_0<>(a: &align::Stack<>) { match a { align::Stack { rows: frows, cost: fcost, .. } => { let _: &std::vec::Vec<std::vec::Vec<std::option::Option<std::string::String>>> = frows; let _: &align::Cost = fcost; } } }
fn align_Stack_1<'own, >(a: align::Stack) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn align_align_several_0<'this, 'own>(a0: &'_ ([&'_ (str)]), a1: std::option::Option<align::Wanted>, a2: align::Options, a3: impl std::ops::FnMut(align::Stack) -> std::ops::ControlFlow<()>) -> std::result::Result<(), align::AlignError> { align::align_several(a0, a1, a2, a3) }
fn ntvit_lexicon_dictionary_Builder_0<'a>(a: &ntvit_lexicon::dictionary::Builder<'a>) { match a { ntvit_lexicon::dictionary::Builder { .. } => {  } } }
fn ntvit_lexicon_dictionary_Builder_1<'this, 'own, 'a>(a0: &'a (align::Aligner)) -> ntvit_lexicon::dictionary::Builder<'a> { <ntvit_lexicon::dictionary::Builder<'a>>::new(a0) }
fn ntvit_lexicon_dictionary_Builder_2<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::dictionary::Builder<'a>)) -> ntvit_lexicon::dictionary::Part<'this> { <ntvit_lexicon::dictionary::Builder<'a>>::part(a0) }
fn ntvit_lexicon_dictionary_Builder_3<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::dictionary::Builder<'a>), a1: std::vec::Vec<ntvit_lexicon::dictionary::Part<'_>>) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Builder<'a>>::finish(a0, a1) }
fn ntvit_lexicon_dictionary_Builder_4<'own, 'a>(a: ntvit_lexicon::dictionary::Builder<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_Part_0<'b>(a: &ntvit_lexicon::dictionary::Part<'b>) { match a { ntvit_lexicon::dictionary::Part { .. } => {  } } }
fn ntvit_lexicon_dictionary_Part_1<'this, 'own, 't>(a0: &'this mut (ntvit_lexicon::dictionary::Part<'own>), a1: &'_ (str), a2: &'_ (str), a3: impl std::iter::IntoIterator<Item = &'t (str)>) -> std::result::Result<(), align::AlignError> { <ntvit_lexicon::dictionary::Part<'own>>::add(a0, a1, a2, a3) }
fn ntvit_lexicon_dictionary_Part_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Part<'own>), a1: &'_ ([ntvit_lexicon::list::Row<'_>]), a2: impl std::ops::FnMut(&'_ (ntvit_lexicon::list::Row<'_>), align::AlignError)) { <ntvit_lexicon::dictionary::Part<'own>>::add_rows(a0, a1, a2) }
fn ntvit_lexicon_dictionary_Part_3<'own, 'b>(a: ntvit_lexicon::dictionary::Part<'b>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_Difference_0<>(a: &ntvit_lexicon::dictionary::Difference<>) { match a { ntvit_lexicon::dictionary::Difference { missing: fmissing, extra: fextra, .. } => { let _: &std::vec::Vec<(std::string::String,std::string::String,)> = fmissing; let _: &std::vec::Vec<(std::string::String,std::string::String,)> = fextra; } } }
fn ntvit_lexicon_dictionary_Difference_1<'own, >(a: ntvit_lexicon::dictionary::Difference) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_dictionary_EntrySet_0<>(a: &ntvit_lexicon::dictionary::EntrySet<>) { match a { ntvit_lexicon::dictionary::EntrySet { .. } => {  } } }
fn ntvit_lexicon_dictionary_EntrySet_1<'this, 'own>(a0: &'_ (ntvit_lexicon::dictionary::Dictionary)) -> ntvit_lexicon::dictionary::EntrySet { <ntvit_lexicon::dictionary::EntrySet>::new(a0) }
fn ntvit_lexicon_dictionary_EntrySet_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::EntrySet), a1: &'_ ([ntvit_lexicon::list::Row<'_>])) { <ntvit_lexicon::dictionary::EntrySet>::add_rows(a0, a1) }
fn ntvit_lexicon_dictionary_EntrySet_3<'own, >(a: ntvit_lexicon::dictionary::EntrySet) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_DictionaryError_0<>(a: &ntvit_lexicon::dictionary::DictionaryError<>) { match a { ntvit_lexicon::dictionary::DictionaryError::Io { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::dictionary::DictionaryError::Foreign { .. } => {} ntvit_lexicon::dictionary::DictionaryError::NewerVersion { 0: f0 } => { let _: &u32 = f0; } ntvit_lexicon::dictionary::DictionaryError::CutShort { .. } => {} ntvit_lexicon::dictionary::DictionaryError::Damaged { .. } => {} ntvit_lexicon::dictionary::DictionaryError::TooLarge { .. } => {} _ => {} } }
fn ntvit_lexicon_dictionary_DictionaryError_1<'own, >(a: ntvit_lexicon::dictionary::DictionaryError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + std::convert::From<std::io::Error> { a }
fn ntvit_lexicon_dictionary_Dictionary_0<>(a: &ntvit_lexicon::dictionary::Dictionary<>) { match a { ntvit_lexicon::dictionary::Dictionary { .. } => {  } } }
fn ntvit_lexicon_dictionary_Dictionary_1<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary), a1: &'_ ([ntvit_lexicon::dictionary::EntrySet])) -> std::result::Result<ntvit_lexicon::dictionary::Difference, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::compare(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_2<'this, 'own>(a0: &'_ (std::path::Path)) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::open(a0) }
fn ntvit_lexicon_dictionary_Dictionary_3<'this, 'own>(a0: std::vec::Vec<u8>) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::from_bytes(a0) }
fn ntvit_lexicon_dictionary_Dictionary_4<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> &'this ([u8]) { <ntvit_lexicon::dictionary::Dictionary>::as_bytes(a0) }
fn ntvit_lexicon_dictionary_Dictionary_5<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u32 { <ntvit_lexicon::dictionary::Dictionary>::version(a0) }
fn ntvit_lexicon_dictionary_Dictionary_6<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> ntvit_text::Spelling { <ntvit_lexicon::dictionary::Dictionary>::spelling(a0) }
fn ntvit_lexicon_dictionary_Dictionary_7<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::pairs(a0) }
fn ntvit_lexicon_dictionary_Dictionary_8<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::states(a0) }
fn ntvit_lexicon_dictionary_Dictionary_9<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::arcs(a0) }
fn ntvit_lexicon_dictionary_Dictionary_10<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> u64 { <ntvit_lexicon::dictionary::Dictionary>::symbols(a0) }
fn ntvit_lexicon_dictionary_Dictionary_11<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<(), ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::check(a0) }
fn ntvit_lexicon_dictionary_Dictionary_12<'this, 'own>(a0: ntvit_lexicon::dictionary::Dictionary, a1: impl std::ops::Fn(f32) + std::marker::Sync) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::with_guesser(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_13<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> bool { <ntvit_lexicon::dictionary::Dictionary>::has_guesser(a0) }
fn ntvit_lexicon_dictionary_Dictionary_14<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<std::option::Option<ntvit_lexicon::guess::Guesser>, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::guesser(a0) }
fn ntvit_lexicon_dictionary_Dictionary_15<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary), a1: &'_ ([ntvit_lexicon::dictionary::EntrySet])) -> std::result::Result<ntvit_lexicon::dictionary::Score, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::score(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_16<'this, 'own>(a0: &'this (ntvit_lexicon::dictionary::Dictionary), a1: ntvit_lexicon::dictionary::Direction) -> ntvit_lexicon::dictionary::Lookup<'this> { <ntvit_lexicon::dictionary::Dictionary>::lookup(a0, a1) }
fn ntvit_lexicon_dictionary_Dictionary_17<'this, 'own>(a0: ntvit_lexicon::dictionary::Dictionary) -> std::result::Result<ntvit_lexicon::dictionary::Dictionary, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Dictionary>::smallest(a0) }
fn ntvit_lexicon_dictionary_Dictionary_18<'own, >(a: ntvit_lexicon::dictionary::Dictionary) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_dictionary_Score_0<>(a: &ntvit_lexicon::dictionary::Score<>) { match a { ntvit_lexicon::dictionary::Score { all: fall, known: fknown, guessed: fguessed, .. } => { let _: &ntvit_lexicon::dictionary::Tally = fall; let _: &ntvit_lexicon::dictionary::Tally = fknown; let _: &ntvit_lexicon::dictionary::Tally = fguessed; } } }
fn ntvit_lexicon_dictionary_Score_1<'own, >(a: ntvit_lexicon::dictionary::Score) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_dictionary_Tally_0<>(a: &ntvit_lexicon::dictionary::Tally<>) { match a { ntvit_lexicon::dictionary::Tally { forms: fforms, right: fright, .. } => { let _: &u64 = fforms; let _: &u64 = fright; } } }
fn ntvit_lexicon_dictionary_Tally_1<'this, 'own>(a0: ntvit_lexicon::dictionary::Tally) -> std::option::Option<f64> { <ntvit_lexicon::dictionary::Tally>::accuracy(a0) }
fn ntvit_lexicon_dictionary_Tally_2<'own, >(a: ntvit_lexicon::dictionary::Tally) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_dictionary_Direction_0<>(a: &ntvit_lexicon::dictionary::Direction<>) { match a { ntvit_lexicon::dictionary::Direction::Lemmatise { .. } => {} ntvit_lexicon::dictionary::Direction::Generate { .. } => {} } }
fn ntvit_lexicon_dictionary_Direction_1<'own, >(a: ntvit_lexicon::dictionary::Direction) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_dictionary_Lookup_0<'d>(a: &ntvit_lexicon::dictionary::Lookup<'d>) { match a { ntvit_lexicon::dictionary::Lookup { .. } => {  } } }
fn ntvit_lexicon_dictionary_Lookup_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Lookup<'own>), a1: &'_ (str)) -> std::result::Result<impl std::iter::ExactSizeIterator<Item = &'this (str)>, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Lookup<'own>>::find(a0, a1) }
fn ntvit_lexicon_dictionary_Lookup_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::dictionary::Lookup<'own>), a1: &'_ (str)) -> std::result::Result<impl std::iter::ExactSizeIterator<Item = &'this (str)>, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::dictionary::Lookup<'own>>::find_in_any_case(a0, a1) }
fn ntvit_lexicon_dictionary_Lookup_3<'own, 'd>(a: ntvit_lexicon::dictionary::Lookup<'d>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_export_table_Format_0<>(a: &ntvit_lexicon::export::table::Format<>) { match a { ntvit_lexicon::export::table::Format::Tsv { .. } => {} ntvit_lexicon::export::table::Format::Csv { .. } => {} ntvit_lexicon::export::table::Format::Jsonl { .. } => {} ntvit_lexicon::export::table::Format::Xlsx { .. } => {} _ => {} } }
fn ntvit_lexicon_export_table_Format_1<>() { let _: &'_ ([ntvit_lexicon::export::table::Format]) = <ntvit_lexicon::export::table::Format>::ALL; }
fn ntvit_lexicon_export_table_Format_2<'this, 'own>(a0: ntvit_lexicon::export::table::Format) -> &'static (str) { <ntvit_lexicon::export::table::Format>::name(a0) }
fn ntvit_lexicon_export_table_Format_3<'this, 'own>(a0: &'_ (std::path::Path)) -> std::option::Option<ntvit_lexicon::export::table::Format> { <ntvit_lexicon::export::table::Format>::of_path(a0) }
fn ntvit_lexicon_export_table_Format_4<'own, >(a: ntvit_lexicon::export::table::Format) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_export_table_Value_0<'a>(a: &ntvit_lexicon::export::table::Value<'a>) { match a { ntvit_lexicon::export::table::Value::Text { 0: f0 } => { let _: &&'a (str) = f0; } ntvit_lexicon::export::table::Value::Number { 0: f0 } => { let _: &&'a (str) = f0; } _ => {} } }
fn ntvit_lexicon_export_table_Value_1<'own, 'a>(a: ntvit_lexicon::export::table::Value<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn ntvit_lexicon_export_table_Table_0<'a>(a: &ntvit_lexicon::export::table::Table<'a>) { match a { ntvit_lexicon::export::table::Table { .. } => {  } } }
fn ntvit_lexicon_export_table_Table_1<'this, 'own, 'a>(a0: ntvit_lexicon::export::table::Format, a1: &'a ([&'a (str)])) -> ntvit_lexicon::export::table::Table<'a> { <ntvit_lexicon::export::table::Table<'a>>::new(a0, a1) }
fn ntvit_lexicon_export_table_Table_2<'this, 'own, 'a>(a0: ntvit_lexicon::export::table::Table<'a>) -> ntvit_lexicon::export::table::Rows<'a> { <ntvit_lexicon::export::table::Table<'a>>::rows(a0) }
fn ntvit_lexicon_export_table_Table_3<'this, 'own, 'a, W: std::io::Write>(a0: ntvit_lexicon::export::table::Table<'a>, a1: W) -> std::io::Result<ntvit_lexicon::export::table::TableWriter<W>> { <ntvit_lexicon::export::table::Table<'a>>::writer(a0, a1) }
fn ntvit_lexicon_export_table_Table_4<'own, 'a>(a: ntvit_lexicon::export::table::Table<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn ntvit_lexicon_export_table_Rows_0<'a>(a: &ntvit_lexicon::export::table::Rows<'a>) { match a { ntvit_lexicon::export::table::Rows { .. } => {  } } }
fn ntvit_lexicon_export_table_Rows_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::export::table::Rows<'own>), a1: &'_ ([ntvit_lexicon::export::table::Value<'_>])) { <ntvit_lexicon::export::table::Rows<'own>>::push(a0, a1) }
fn ntvit_lexicon_export_table_Rows_2<'own, 'a>(a: ntvit_lexicon::export::table::Rows<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_export_table_TableWriter_0<W: std::io::Write>(a: &ntvit_lexicon::export::table::TableWriter<W>) { match a { ntvit_lexicon::export::table::TableWriter { .. } => {  } } }
fn ntvit_lexicon_export_table_TableWriter_1<'this, 'own, W: std::io::Write>(a0: &'this mut (ntvit_lexicon::export::table::TableWriter<W>), a1: ntvit_lexicon::export::table::Rows<'_>) -> std::io::Result<()> { <ntvit_lexicon::export::table::TableWriter<W>>::write(a0, a1) }
fn ntvit_lexicon_export_table_TableWriter_2<'this, 'own, W: std::io::Write>(a0: ntvit_lexicon::export::table::TableWriter<W>) -> std::io::Result<()> { <ntvit_lexicon::export::table::TableWriter<W>>::finish(a0) }
fn ntvit_lexicon_export_table_TableWriter_3<'own, W: std::io::Write + std::marker::Send>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::marker::Send { a }
fn ntvit_lexicon_export_table_TableWriter_4<'own, W: std::io::Write + std::marker::Sync>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::marker::Sync { a }
fn ntvit_lexicon_export_table_TableWriter_5<'own, W: std::io::Write + std::marker::Unpin>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::marker::Unpin { a }
fn ntvit_lexicon_export_table_TableWriter_6<'own, W: std::io::Write + std::panic::UnwindSafe>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::panic::UnwindSafe { a }
fn ntvit_lexicon_export_table_TableWriter_7<'own, W: std::io::Write + std::panic::RefUnwindSafe>(a: ntvit_lexicon::export::table::TableWriter<W>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_export_Inexpressible_0<>(a: &ntvit_lexicon::export::Inexpressible<>) { match a { ntvit_lexicon::export::Inexpressible { target: ftarget, word: fword, reason: freason, .. } => { let _: &ntvit_lexicon::export::Target = ftarget; let _: &std::string::String = fword; let _: &&'static (str) = freason; } } }
fn ntvit_lexicon_export_Inexpressible_1<'own, >(a: ntvit_lexicon::export::Inexpressible) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_export_Transducer_0<>(a: &ntvit_lexicon::export::Transducer<>) { match a { ntvit_lexicon::export::Transducer { .. } => {  } } }
fn ntvit_lexicon_export_Transducer_1<'this, 'own>(a0: &'_ (ntvit_lexicon::dictionary::Dictionary)) -> std::result::Result<ntvit_lexicon::export::Transducer, ntvit_lexicon::dictionary::DictionaryError> { <ntvit_lexicon::export::Transducer>::of(a0) }
fn ntvit_lexicon_export_Transducer_2<'this, 'own>(a0: &'this (ntvit_lexicon::export::Transducer), a1: impl std::ops::FnMut(&'_ (str), &'_ (str)) -> bool) -> ntvit_lexicon::export::Transducer { <ntvit_lexicon::export::Transducer>::part(a0, a1) }
fn ntvit_lexicon_export_Transducer_3<'own, >(a: ntvit_lexicon::export::Transducer) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_export_Target_0<>(a: &ntvit_lexicon::export::Target<>) { match a { ntvit_lexicon::export::Target::Foma { .. } => {} ntvit_lexicon::export::Target::Hfst { .. } => {} ntvit_lexicon::export::Target::OpenFst { .. } => {} ntvit_lexicon::export::Target::Lttoolbox { .. } => {} ntvit_lexicon::export::Target::Lexc { .. } => {} ntvit_lexicon::export::Target::Dot { .. } => {} ntvit_lexicon::export::Target::Tsv { .. } => {} _ => {} } }
fn ntvit_lexicon_export_Target_1<>() { let _: &'_ ([ntvit_lexicon::export::Target]) = <ntvit_lexicon::export::Target>::ALL; }
fn ntvit_lexicon_export_Target_2<'this, 'own>(a0: ntvit_lexicon::export::Target) -> &'static (str) { <ntvit_lexicon::export::Target>::name(a0) }
fn ntvit_lexicon_export_Target_3<'this, 'own>(a0: &'_ (std::path::Path)) -> std::option::Option<ntvit_lexicon::export::Target> { <ntvit_lexicon::export::Target>::of_path(a0) }
fn ntvit_lexicon_export_Target_4<'own, >(a: ntvit_lexicon::export::Target) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_export_Export_0<'a>(a: &ntvit_lexicon::export::Export<'a>) { match a { ntvit_lexicon::export::Export { .. } => {  } } }
fn ntvit_lexicon_export_Export_1<'this, 'own, 'a>(a0: &'a (ntvit_lexicon::export::Transducer), a1: ntvit_lexicon::export::Target, a2: bool) -> std::result::Result<ntvit_lexicon::export::Export<'a>, ntvit_lexicon::export::Inexpressible> { <ntvit_lexicon::export::Export<'a>>::new(a0, a1, a2) }
fn ntvit_lexicon_export_Export_2<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::export::Export<'a>), a1: &'_ mut (impl std::io::Write)) -> std::io::Result<()> { <ntvit_lexicon::export::Export<'a>>::write(a0, a1) }
fn ntvit_lexicon_export_Export_3<'this, 'own, 'a>(a0: &'this (ntvit_lexicon::export::Export<'a>), a1: &'_ mut (impl std::io::Write)) -> std::io::Result<()> { <ntvit_lexicon::export::Export<'a>>::write_symbols(a0, a1) }
fn ntvit_lexicon_export_Export_4<'own, 'a>(a: ntvit_lexicon::export::Export<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_files_AtomicFile_0<>(a: &ntvit_lexicon::files::AtomicFile<>) { match a { ntvit_lexicon::files::AtomicFile { .. } => {  } } }
fn ntvit_lexicon_files_AtomicFile_1<'this, 'own>(a0: &'_ (std::path::Path)) -> std::io::Result<ntvit_lexicon::files::AtomicFile> { <ntvit_lexicon::files::AtomicFile>::create(a0) }
fn ntvit_lexicon_files_AtomicFile_2<'this, 'own>(a0: &'this (ntvit_lexicon::files::AtomicFile)) -> std::option::Option<&'this (std::path::Path)> { <ntvit_lexicon::files::AtomicFile>::temporary_path(a0) }
fn ntvit_lexicon_files_AtomicFile_3<'this, 'own>(a0: ntvit_lexicon::files::AtomicFile) -> std::io::Result<()> { <ntvit_lexicon::files::AtomicFile>::commit(a0) }
fn ntvit_lexicon_files_AtomicFile_4<'own, >(a: ntvit_lexicon::files::AtomicFile) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::io::Write { a }
fn ntvit_lexicon_files_Encoding_0<>(a: &ntvit_lexicon::files::Encoding<>) { match a { ntvit_lexicon::files::Encoding { .. } => {  } } }
fn ntvit_lexicon_files_Encoding_1<'own, >(a: ntvit_lexicon::files::Encoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display + std::str::FromStr { a }
fn ntvit_lexicon_files_GuessedEncoding_0<>(a: &ntvit_lexicon::files::GuessedEncoding<>) { match a { ntvit_lexicon::files::GuessedEncoding { encoding: fencoding, line: fline, text: ftext, .. } => { let _: &ntvit_lexicon::files::Encoding = fencoding; let _: &u64 = fline; let _: &std::string::String = ftext; } } }
fn ntvit_lexicon_files_GuessedEncoding_1<'own, >(a: ntvit_lexicon::files::GuessedEncoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_files_UnknownEncoding_0<>(a: &ntvit_lexicon::files::UnknownEncoding<>) { match a { ntvit_lexicon::files::UnknownEncoding { .. } => {} } }
fn ntvit_lexicon_files_UnknownEncoding_1<'own, >(a: ntvit_lexicon::files::UnknownEncoding) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_files_ReadError_0<>(a: &ntvit_lexicon::files::ReadError<>) { match a { ntvit_lexicon::files::ReadError { name: fname, line: fline, kind: fkind, .. } => { let _: &std::string::String = fname; let _: &std::option::Option<u64> = fline; let _: &ntvit_lexicon::files::ReadErrorKind = fkind; } } }
fn ntvit_lexicon_files_ReadError_1<'own, >(a: ntvit_lexicon::files::ReadError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_files_ReadErrorKind_0<>(a: &ntvit_lexicon::files::ReadErrorKind<>) { match a { ntvit_lexicon::files::ReadErrorKind::Io { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::files::ReadErrorKind::Gzip { 0: f0 } => { let _: &std::io::Error = f0; } ntvit_lexicon::files::ReadErrorKind::Foreign { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::files::ReadErrorKind::NotText { .. } => {} ntvit_lexicon::files::ReadErrorKind::Damaged { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } ntvit_lexicon::files::ReadErrorKind::MixedEncodings { .. } => {} ntvit_lexicon::files::ReadErrorKind::LineTooLong { .. } => {} ntvit_lexicon::files::ReadErrorKind::TooLarge { .. } => {} ntvit_lexicon::files::ReadErrorKind::UnpacksTooLarge { .. } => {} ntvit_lexicon::files::ReadErrorKind::NoSeparator { .. } => {} ntvit_lexicon::files::ReadErrorKind::Workbook { 0: f0 } => { let _: &std::string::String = f0; } ntvit_lexicon::files::ReadErrorKind::NoSuchSheet { wanted: fwanted, present: fpresent } => { let _: &std::string::String = fwanted; let _: &std::vec::Vec<std::string::String> = fpresent; } _ => {} } }
fn ntvit_lexicon_files_ReadErrorKind_1<'own, >(a: ntvit_lexicon::files::ReadErrorKind) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + std::convert::From<std::io::Error> { a }
fn ntvit_lexicon_files_Input_0<>(a: &ntvit_lexicon::files::Input<>) { match a { ntvit_lexicon::files::Input { .. } => {  } } }
fn ntvit_lexicon_files_Input_1<'this, 'own>(a0: &'_ (std::path::Path)) -> std::result::Result<ntvit_lexicon::files::Input, ntvit_lexicon::files::ReadError> { <ntvit_lexicon::files::Input>::open(a0) }
fn ntvit_lexicon_files_Input_2<'this, 'own>(a0: &'_ (str), a1: impl std::io::Read + std::marker::Send + 'static) -> ntvit_lexicon::files::Input { <ntvit_lexicon::files::Input>::from_reader(a0, a1) }
fn ntvit_lexicon_files_Input_3<'this, 'own>(a0: &'this (ntvit_lexicon::files::Input)) -> &'this (str) { <ntvit_lexicon::files::Input>::name(a0) }
fn ntvit_lexicon_files_Input_4<'own, >(a: ntvit_lexicon::files::Input) -> impl std::marker::Send + std::marker::Unpin { a }
fn ntvit_lexicon_files_Line_0<'a>(a: &ntvit_lexicon::files::Line<'a>) { match a { ntvit_lexicon::files::Line { number: fnumber, text: ftext, .. } => { let _: &u64 = fnumber; let _: &&'a (str) = ftext; } } }
fn ntvit_lexicon_files_Line_1<'own, 'a>(a: ntvit_lexicon::files::Line<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_files_LineBlock_0<>(a: &ntvit_lexicon::files::LineBlock<>) { match a { ntvit_lexicon::files::LineBlock { .. } => {  } } }
fn ntvit_lexicon_files_LineBlock_1<'this, 'own>(a0: &'this (ntvit_lexicon::files::LineBlock)) -> (ntvit_lexicon::files::Lines<'this>,std::option::Option<ntvit_lexicon::files::ReadError>,) { <ntvit_lexicon::files::LineBlock>::lines(a0) }
fn ntvit_lexicon_files_LineBlock_2<'own, >(a: ntvit_lexicon::files::LineBlock) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + ntvit_lexicon::files::Job { a }
fn ntvit_lexicon_files_LineReader_0<>(a: &ntvit_lexicon::files::LineReader<>) { match a { ntvit_lexicon::files::LineReader { .. } => {  } } }
fn ntvit_lexicon_files_LineReader_1<'this, 'own>(a0: ntvit_lexicon::files::Input, a1: std::option::Option<ntvit_lexicon::files::Encoding>) -> std::result::Result<ntvit_lexicon::files::LineReader, ntvit_lexicon::files::ReadError> { <ntvit_lexicon::files::LineReader>::new(a0, a1) }
fn ntvit_lexicon_files_LineReader_2<'this, 'own>(a0: &'this (ntvit_lexicon::files::LineReader)) -> std::option::Option<&'this (ntvit_lexicon::files::GuessedEncoding)> { <ntvit_lexicon::files::LineReader>::guess(a0) }
fn ntvit_lexicon_files_LineReader_3<'own, >(a: ntvit_lexicon::files::LineReader) -> impl std::marker::Send + std::marker::Unpin + std::iter::Iterator { a }
fn ntvit_lexicon_files_Lines_0<'a>(a: &ntvit_lexicon::files::Lines<'a>) { match a { ntvit_lexicon::files::Lines { .. } => {  } } }
fn ntvit_lexicon_files_Lines_1<'own, 'a>(a: ntvit_lexicon::files::Lines<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::iter::Iterator { a }
fn ntvit_lexicon_files_read_to_string_0<'this, 'own>(a0: ntvit_lexicon::files::Input, a1: std::option::Option<ntvit_lexicon::files::Encoding>) -> std::result::Result<(std::string::String,std::option::Option<ntvit_lexicon::files::GuessedEncoding>,), ntvit_lexicon::files::ReadError> { ntvit_lexicon::files::read_to_string(a0, a1) }
fn implement_Job() { impl ntvit_lexicon::files::Job for Own {  } }
fn ntvit_lexicon_files_Job_0<'this, 'own>(a0: &'this (Own)) -> bool { <Own as ntvit_lexicon::files::Job>::is_before_pause(a0) }
fn ntvit_lexicon_files_map_in_order_0<'this, 'own, J: ntvit_lexicon::files::Job, S: std::marker::Send, R: std::marker::Send, E: std::marker::Send>(a0: impl std::iter::Iterator<Item = std::result::Result<J, E>> + std::marker::Send, a1: &'_ mut (std::vec::Vec<S>), a2: impl std::ops::Fn() -> S + std::marker::Sync, a3: impl std::ops::Fn(&'_ mut (S), J) -> R + std::marker::Sync, a4: impl std::ops::FnMut(R) -> std::result::Result<(), E> + std::marker::Send) -> std::result::Result<(), E> { ntvit_lexicon::files::map_in_order(a0, a1, a2, a3, a4) }
fn ntvit_lexicon_files_trim_padding_0<'this, 'own>(a0: &'_ (str)) -> &'_ (str) { ntvit_lexicon::files::trim_padding(a0) }
fn ntvit_lexicon_guess_Guesser_0<>(a: &ntvit_lexicon::guess::Guesser<>) { match a { ntvit_lexicon::guess::Guesser { .. } => {  } } }
fn ntvit_lexicon_guess_Guesser_1<'this, 'own>(a0: &'this (ntvit_lexicon::guess::Guesser), a1: &'_ (str), a2: usize) -> std::vec::Vec<ntvit_lexicon::guess::Guess> { <ntvit_lexicon::guess::Guesser>::guess(a0, a1, a2) }
fn ntvit_lexicon_guess_Guesser_2<'own, >(a: ntvit_lexicon::guess::Guesser) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_guess_Guess_0<>(a: &ntvit_lexicon::guess::Guess<>) { match a { ntvit_lexicon::guess::Guess { lemma: flemma, tags: ftags, cost: fcost, .. } => { let _: &std::string::String = flemma; let _: &std::string::String = ftags; let _: &f32 = fcost; } } }
fn ntvit_lexicon_guess_Guess_1<'own, >(a: ntvit_lexicon::guess::Guess) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq { a }
fn ntvit_lexicon_list_Columns_0<>(a: &ntvit_lexicon::list::Columns<>) { match a { ntvit_lexicon::list::Columns { inflected: finflected, lemma: flemma, tags: ftags, .. } => { let _: &usize = finflected; let _: &usize = flemma; let _: &std::option::Option<usize> = ftags; } } }
fn ntvit_lexicon_list_Columns_1<'own, >(a: ntvit_lexicon::list::Columns) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::str::FromStr { a }
fn ntvit_lexicon_list_ColumnsError_0<>(a: &ntvit_lexicon::list::ColumnsError<>) { match a { ntvit_lexicon::list::ColumnsError { .. } => {} } }
fn ntvit_lexicon_list_ColumnsError_1<'own, >(a: ntvit_lexicon::list::ColumnsError) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_list_Layout_0<>(a: &ntvit_lexicon::list::Layout<>) { match a { ntvit_lexicon::list::Layout { columns: fcolumns, header: fheader, named: fnamed, ignored: fignored, doubtful_header: fdoubtful_header, .. } => { let _: &ntvit_lexicon::list::Columns = fcolumns; let _: &std::option::Option<u64> = fheader; let _: &std::option::Option<ntvit_lexicon::list::Columns> = fnamed; let _: &std::vec::Vec<(usize,std::string::String,)> = fignored; let _: &std::option::Option<u64> = fdoubtful_header; } } }
fn ntvit_lexicon_list_Layout_1<'own, >(a: ntvit_lexicon::list::Layout) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_list_List_0<>(a: &ntvit_lexicon::list::List<>) { match a { ntvit_lexicon::list::List { .. } => {  } } }
fn ntvit_lexicon_list_List_1<'this, 'own>(a0: ntvit_lexicon::files::Input, a1: &'_ (ntvit_lexicon::list::Options)) -> std::result::Result<ntvit_lexicon::list::List, ntvit_lexicon::files::ReadError> { <ntvit_lexicon::list::List>::open(a0, a1) }
fn ntvit_lexicon_list_List_2<'this, 'own>(a0: ntvit_lexicon::list::List, a1: impl std::ops::FnMut(u64) + std::marker::Send + 'static) -> ntvit_lexicon::list::List { <ntvit_lexicon::list::List>::with_progress(a0, a1) }
fn ntvit_lexicon_list_List_3<'this, 'own, S: std::marker::Send, R: std::marker::Send, E: std::convert::From<ntvit_lexicon::files::ReadError> + std::marker::Send>(a0: ntvit_lexicon::list::List, a1: &'_ mut (std::vec::Vec<S>), a2: impl std::ops::Fn() -> S + std::marker::Sync, a3: impl std::ops::Fn(&'_ mut (S), &'_ mut (ntvit_lexicon::list::Batch<'_>)) -> R + std::marker::Sync, a4: impl std::ops::FnMut(R) -> std::result::Result<(), E> + std::marker::Send) -> std::result::Result<ntvit_lexicon::list::Summary, E> { <ntvit_lexicon::list::List>::process(a0, a1, a2, a3, a4) }
fn ntvit_lexicon_list_List_4<'own, >(a: ntvit_lexicon::list::List) -> impl std::marker::Send + std::marker::Unpin { a }
fn ntvit_lexicon_list_Options_0<>(a: &ntvit_lexicon::list::Options<>) { match a { ntvit_lexicon::list::Options { delimiter: fdelimiter, encoding: fencoding, sheet: fsheet, header: fheader, columns: fcolumns, .. } => { let _: &std::option::Option<u8> = fdelimiter; let _: &std::option::Option<ntvit_lexicon::files::Encoding> = fencoding; let _: &std::option::Option<std::string::String> = fsheet; let _: &std::option::Option<bool> = fheader; let _: &std::option::Option<ntvit_lexicon::list::Columns> = fcolumns; } } }
fn ntvit_lexicon_list_Options_1<'this, 'own>(a0: u8) -> bool { <ntvit_lexicon::list::Options>::is_delimiter(a0) }
fn ntvit_lexicon_list_Options_2<'own, >(a: ntvit_lexicon::list::Options) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_list_BadRow_0<>(a: &ntvit_lexicon::list::BadRow<>) { match a { ntvit_lexicon::list::BadRow { line: fline, fault: ffault, .. } => { let _: &u64 = fline; let _: &ntvit_lexicon::list::Fault = ffault; } } }
fn ntvit_lexicon_list_BadRow_1<'own, >(a: ntvit_lexicon::list::BadRow) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_list_Batch_0<'a>(a: &ntvit_lexicon::list::Batch<'a>) { match a { ntvit_lexicon::list::Batch { rows: frows, .. } => { let _: &&'a ([ntvit_lexicon::list::Row<'a>]) = frows; } } }
fn ntvit_lexicon_list_Batch_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::list::Batch<'own>), a1: &'_ (ntvit_lexicon::list::Row<'_>), a2: impl std::fmt::Display) { <ntvit_lexicon::list::Batch<'own>>::reject(a0, a1, a2) }
fn ntvit_lexicon_list_Batch_2<'own, 'a>(a: ntvit_lexicon::list::Batch<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_list_Fault_0<>(a: &ntvit_lexicon::list::Fault<>) { match a { ntvit_lexicon::list::Fault::Missing { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Empty { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Break { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::OpenQuote { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::ErrorValue { 0: f0 } => { let _: &&'static (str) = f0; } ntvit_lexicon::list::Fault::Damaged { 0: f0 } => { let _: &ntvit_lexicon::files::Encoding = f0; } ntvit_lexicon::list::Fault::Rejected { 0: f0 } => { let _: &std::string::String = f0; } _ => {} } }
fn ntvit_lexicon_list_Fault_1<'own, >(a: ntvit_lexicon::list::Fault) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display { a }
fn ntvit_lexicon_list_Row_0<'a>(a: &ntvit_lexicon::list::Row<'a>) { match a { ntvit_lexicon::list::Row { line: fline, inflected: finflected, lemma: flemma, tags: ftags, .. } => { let _: &u64 = fline; let _: &&'a (str) = finflected; let _: &&'a (str) = flemma; let _: &ntvit_lexicon::list::Tags<'a> = ftags; } } }
fn ntvit_lexicon_list_Row_1<'this, 'own, 'a>(a0: u64, a1: &'a (str), a2: &'a (str)) -> ntvit_lexicon::list::Row<'a> { <ntvit_lexicon::list::Row<'a>>::new(a0, a1, a2) }
fn ntvit_lexicon_list_Row_2<'own, 'a>(a: ntvit_lexicon::list::Row<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug { a }
fn ntvit_lexicon_list_Tags_0<'a>(a: &ntvit_lexicon::list::Tags<'a>) { match a { ntvit_lexicon::list::Tags { .. } => {  } } }
fn ntvit_lexicon_list_Tags_1<'this, 'own, 'a>(a0: &'a (str)) -> ntvit_lexicon::list::Tags<'a> { <ntvit_lexicon::list::Tags<'a>>::new(a0) }
fn ntvit_lexicon_list_Tags_2<'own, 'a>(a: ntvit_lexicon::list::Tags<'a>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::iter::Iterator { a }
fn ntvit_lexicon_list_Tags_3<'own, 'a>(a: ntvit_lexicon::list::Tags<'own>) -> impl std::fmt::Display { a }
fn ntvit_lexicon_list_Sample_0<>(a: &ntvit_lexicon::list::Sample<>) { match a { ntvit_lexicon::list::Sample { .. } => {  } } }
fn ntvit_lexicon_list_Sample_1<'this, 'own>(a0: usize) -> ntvit_lexicon::list::Sample { <ntvit_lexicon::list::Sample>::new(a0) }
fn ntvit_lexicon_list_Sample_2<'this, 'own>(a0: &'this mut (ntvit_lexicon::list::Sample), a1: [&'_ (str); 3]) { <ntvit_lexicon::list::Sample>::add(a0, a1) }
fn ntvit_lexicon_list_Sample_3<'this, 'own>(a0: ntvit_lexicon::list::Sample, a1: ntvit_lexicon::list::Sample) -> ntvit_lexicon::list::Sample { <ntvit_lexicon::list::Sample>::merge(a0, a1) }
fn ntvit_lexicon_list_Sample_4<'this, 'own>(a0: ntvit_lexicon::list::Sample) -> std::vec::Vec<[std::string::String; 3]> { <ntvit_lexicon::list::Sample>::into_rows(a0) }
fn ntvit_lexicon_list_Sample_5<'own, >(a: ntvit_lexicon::list::Sample) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_list_Converted_0<>(a: &ntvit_lexicon::list::Converted<>) { match a { ntvit_lexicon::list::Converted { line: fline, into: finto, text: ftext, .. } => { let _: &u64 = fline; let _: &&'static (str) = finto; let _: &std::string::String = ftext; } } }
fn ntvit_lexicon_list_Converted_1<'own, >(a: ntvit_lexicon::list::Converted) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_list_Format_0<>(a: &ntvit_lexicon::list::Format<>) { match a { ntvit_lexicon::list::Format::Text { delimiter: fdelimiter, encoding: fencoding, guess: fguess, gzipped: fgzipped, .. } => { let _: &u8 = fdelimiter; let _: &ntvit_lexicon::files::Encoding = fencoding; let _: &std::option::Option<ntvit_lexicon::files::GuessedEncoding> = fguess; let _: &bool = fgzipped; } ntvit_lexicon::list::Format::Workbook { sheet: fsheet, unread: funread, converted: fconverted, .. } => { let _: &std::string::String = fsheet; let _: &std::vec::Vec<std::string::String> = funread; let _: &ntvit_lexicon::list::Listed<ntvit_lexicon::list::Converted> = fconverted; } _ => {} } }
fn ntvit_lexicon_list_Format_1<'own, >(a: ntvit_lexicon::list::Format) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_list_Listed_0<T: >(a: &ntvit_lexicon::list::Listed<T>) { match a { ntvit_lexicon::list::Listed { first: ffirst, total: ftotal } => { let _: &std::vec::Vec<T> = ffirst; let _: &u64 = ftotal; } } }
fn ntvit_lexicon_list_Listed_1<'this, 'own, T: >(a0: &'this mut (ntvit_lexicon::list::Listed<T>), a1: impl std::ops::FnOnce() -> T) { <ntvit_lexicon::list::Listed<T>>::push_with(a0, a1) }
fn ntvit_lexicon_list_Listed_2<'this, 'own, T: >(a0: &'this mut (ntvit_lexicon::list::Listed<T>), a1: ntvit_lexicon::list::Listed<T>) { <ntvit_lexicon::list::Listed<T>>::append(a0, a1) }
fn ntvit_lexicon_list_Listed_3<'own, T: std::marker::Send>(a: ntvit_lexicon::list::Listed<T>) -> impl std::marker::Send { a }
fn ntvit_lexicon_list_Listed_4<'own, T: std::marker::Sync>(a: ntvit_lexicon::list::Listed<T>) -> impl std::marker::Sync { a }
fn ntvit_lexicon_list_Listed_5<'own, T: std::marker::Unpin>(a: ntvit_lexicon::list::Listed<T>) -> impl std::marker::Unpin { a }
fn ntvit_lexicon_list_Listed_6<'own, T: std::panic::UnwindSafe>(a: ntvit_lexicon::list::Listed<T>) -> impl std::panic::UnwindSafe { a }
fn ntvit_lexicon_list_Listed_7<'own, T: std::panic::RefUnwindSafe>(a: ntvit_lexicon::list::Listed<T>) -> impl std::panic::RefUnwindSafe { a }
fn ntvit_lexicon_list_Listed_8<'own, T: std::clone::Clone>(a: ntvit_lexicon::list::Listed<T>) -> impl std::clone::Clone { a }
fn ntvit_lexicon_list_Listed_9<'own, T: std::fmt::Debug>(a: ntvit_lexicon::list::Listed<T>) -> impl std::fmt::Debug { a }
fn ntvit_lexicon_list_Listed_10<'own, T: >(a: ntvit_lexicon::list::Listed<T>) -> impl std::default::Default + std::iter::Extend<T> { a }
fn ntvit_lexicon_list_Summary_0<>(a: &ntvit_lexicon::list::Summary<>) { match a { ntvit_lexicon::list::Summary { name: fname, format: fformat, layout: flayout, pairs: fpairs, first_pair: ffirst_pair, bad: fbad, wide: fwide, looks_swapped: flooks_swapped, .. } => { let _: &std::string::String = fname; let _: &ntvit_lexicon::list::Format = fformat; let _: &ntvit_lexicon::list::Layout = flayout; let _: &u64 = fpairs; let _: &std::option::Option<(std::string::String,std::string::String,)> = ffirst_pair; let _: &ntvit_lexicon::list::Listed<ntvit_lexicon::list::BadRow> = fbad; let _: &ntvit_lexicon::list::Listed<u64> = fwide; let _: &bool = flooks_swapped; } } }
fn ntvit_lexicon_list_Summary_1<'own, >(a: ntvit_lexicon::list::Summary) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
fn ntvit_lexicon_report_Block_0<>(a: &ntvit_lexicon::report::Block<>) { match a { ntvit_lexicon::report::Block { .. } => {  } } }
fn ntvit_lexicon_report_Block_1<'this, 'own>(a0: &'_ ([ntvit_lexicon::list::Row<'_>]), a1: &'_ (align::Aligner), a2: &'_ mut (align::Workspace), a3: impl std::ops::FnMut(&'_ (ntvit_lexicon::list::Row<'_>), align::AlignError)) -> ntvit_lexicon::report::Block { <ntvit_lexicon::report::Block>::of(a0, a1, a2, a3) }
fn ntvit_lexicon_report_Block_2<'own, >(a: ntvit_lexicon::report::Block) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_report_Survey_0<>(a: &ntvit_lexicon::report::Survey<>) { match a { ntvit_lexicon::report::Survey { .. } => {  } } }
fn ntvit_lexicon_report_Survey_1<'this, 'own>(a0: &'this mut (ntvit_lexicon::report::Survey), a1: &'_ (str), a2: ntvit_lexicon::report::Block) { <ntvit_lexicon::report::Survey>::add(a0, a1, a2) }
fn ntvit_lexicon_report_Survey_2<'this, 'own>(a0: ntvit_lexicon::report::Survey) -> ntvit_lexicon::report::Report { <ntvit_lexicon::report::Survey>::report(a0) }
fn ntvit_lexicon_report_Survey_3<'own, >(a: ntvit_lexicon::report::Survey) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default { a }
fn ntvit_lexicon_report_Kind_0<>(a: &ntvit_lexicon::report::Kind<>) { match a { ntvit_lexicon::report::Kind::Unrelated { .. } => {} ntvit_lexicon::report::Kind::Typo { .. } => {} ntvit_lexicon::report::Kind::Reversed { .. } => {} ntvit_lexicon::report::Kind::MixedScripts { .. } => {} ntvit_lexicon::report::Kind::Invisible { .. } => {} ntvit_lexicon::report::Kind::Chained { .. } => {} _ => {} } }
fn ntvit_lexicon_report_Kind_1<>() { let _: &'_ ([ntvit_lexicon::report::Kind]) = <ntvit_lexicon::report::Kind>::ALL; }
fn ntvit_lexicon_report_Kind_2<'this, 'own>(a0: ntvit_lexicon::report::Kind) -> &'static (str) { <ntvit_lexicon::report::Kind>::name(a0) }
fn ntvit_lexicon_report_Kind_3<'own, >(a: ntvit_lexicon::report::Kind) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq { a }
fn ntvit_lexicon_report_Report_0<>(a: &ntvit_lexicon::report::Report<>) { match a { ntvit_lexicon::report::Report { .. } => {  } } }
fn ntvit_lexicon_report_Report_1<'this, 'own>(a0: &'this (ntvit_lexicon::report::Report)) -> impl std::iter::ExactSizeIterator<Item = ntvit_lexicon::report::Suspect<'this>> { <ntvit_lexicon::report::Report>::suspects(a0) }
fn ntvit_lexicon_report_Report_2<'this, 'own>(a0: &'this (ntvit_lexicon::report::Report), a1: &'_ (align::Aligner), a2: &'_ ([std::string::String])) -> std::string::String { <ntvit_lexicon::report::Report>::page(a0, a1, a2) }
fn ntvit_lexicon_report_Report_3<'own, >(a: ntvit_lexicon::report::Report) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug { a }
fn ntvit_lexicon_report_Suspect_0<'r>(a: &ntvit_lexicon::report::Suspect<'r>) { match a { ntvit_lexicon::report::Suspect { list: flist, line: fline, inflected: finflected, lemma: flemma, reasons: freasons, .. } => { let _: &&'r (str) = flist; let _: &u64 = fline; let _: &&'r (str) = finflected; let _: &&'r (str) = flemma; let _: &&'r ([(ntvit_lexicon::report::Kind,std::string::String,)]) = freasons; } } }
fn ntvit_lexicon_report_Suspect_1<'own, 'r>(a: ntvit_lexicon::report::Suspect<'r>) -> impl std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug { a }
