(** Proofs of the lemmas on erasures. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance Superregular Erasures.
From Certify.Proofs Require Import Common Distance ErasuresMatchings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * erased-columns *)

Lemma recoverableP (F : fieldType) r N (H : 'M[F]_(r, N)) S :
  reflect (recoverable H S) (independent H S).
Proof.
apply: (iffP (independentP _ _)) => [none x y Hx Hy agree|fixed x Hx /placesP zero].
  apply/subr0_eq/none; first by rewrite /in_null_space linearB mulmxBr Hx Hy subrr.
  by apply/placesP => j /agree same; rewrite !mxE same subrr.
by apply: fixed => // [|j /zero->]; rewrite /in_null_space ?trmx0 ?mulmx0 ?mxE.
Qed.

Theorem erased_columns : erased_columns_statement.
Proof.
move=> F r N H S; split; first exact: rwP (recoverableP H S).
  by move=> /recoverableP free part sub; apply/recoverableP/(independent_subset sub).
by move/recoverableP/eqP <-; apply: mxrank_mxsub.
Qed.

(** * allowed-patterns *)

Lemma gives_backP (F : fieldType) k N (G : 'M[F]_(k, N)) (S : {set 'I_N}) :
  reflect (forall u : 'rV_k, places (u *m G) \subset S -> u = 0) (gives_back G S).
Proof.
apply: (iffP (full_row_rankP _ _)) => none u zero; apply: none.
  by move=> j; rewrite inE; apply/placesP.
by apply/placesP => j jS; rewrite zero ?inE.
Qed.

Lemma meaning_of_gives_back_holds : meaning_of_gives_back.
Proof.
move=> F k N G S; split=> [|r H /eqP free same].
  split=> [/gives_backP none u v agree|fixed]; last first.
    by apply/gives_backP => u /placesP zero; apply: fixed => j /zero->; rewrite mul0mx mxE.
  apply/subr0_eq/none/placesP => j /agree same.
  by rewrite mulmxBl mxE same [X in _ + X]mxE subrr.
apply/gives_backP/independentP => [none _ /same/submxP[u ->] /none->|none u sub].
  exact: mul0mx.
by apply: (row_free_inj free); rewrite mul0mx; apply: none sub; apply/same/submxMl.
Qed.

(** ** Which patterns some matrix recovers *)

(** Every field has an extension of more than two elements: its rational functions. *)
Lemma tells_what_works_intro (F : fieldType) r N (M : 'M[F]_(r, N)) (allowed : bool) works :
  (forall (E : fieldType) (M' : 'M[E]_(r, N)), same_zeros M M' -> works E M' = true -> allowed) ->
  (forall (E : fieldType) (z : E), z != 0 -> z != 1 -> allowed ->
   exists2 M' : 'M[E]_(r, N), same_zeros M M' & works E M' = true) ->
  tells_what_works M allowed works.
Proof.
move=> necessary sufficient; split=> [|E [M' /necessary] //|//].
split=> [ok|[E [_ [M' /necessary]]] //].
exists [fieldType of {fraction {poly F}}], [rmorphism of @FracField.tofrac _ \o polyC].
apply: (sufficient _ (FracField.tofrac 'X)) ok; first by rewrite tofrac_eq0 polyX_eq0.
by rewrite -tofrac1 tofrac_eq -subr_eq0 -polyC1 polyXsubC_eq0.
Qed.

Section ParityRows.
Variables (F : fieldType) (r k : nat) (P : 'M[F]_(r, k)).

Lemma parity_checks_data i j : parity_checks P i (lshift r j) = P i j.
Proof. exact: row_mxEl. Qed.

Lemma parity_checks_unit i t : parity_checks P i (rshift k t) = - (i == t)%:R.
Proof. by rewrite row_mxEr !mxE. Qed.

Lemma parity_checks_unit_eq0 i t : (parity_checks P i (rshift k t) == 0) = (i != t).
Proof. by rewrite parity_checks_unit oppr_eq0; case: (i == t); rewrite ?oner_eq0 ?eqxx. Qed.

Lemma parity_codeword d p : in_null_space (parity_checks P) (row_mx d p) <-> P *m d^T = p^T.
Proof.
rewrite /in_null_space tr_row_mx mul_row_col mulNmx mul1mx.
by split=> [/subr0_eq|->] //; apply: subrr.
Qed.
End ParityRows.

(** Scale each row so that its entry on the right is -1. The null space stays the same. *)
Lemma scale_to_parity_rows (F E : fieldType) r k (P : 'M[F]_(r, k)) (H : 'M[E]_(r, k + r)) S :
  same_zeros (parity_checks P) H -> independent H S ->
  exists2 P' : 'M[E]_(r, k), same_zeros P P' & independent (parity_checks P') S.
Proof.
move=> zeros /independentP free; pose scale := \row_i - H i (rshift k i).
have scale_neq0 i : scale 0 i != 0 by rewrite mxE oppr_eq0 zeros parity_checks_unit_eq0 eqxx.
pose P' := \matrix_(i, j) (H i (lshift r j) / scale 0 i); exists P' => [i j|].
  by rewrite mxE mulf_eq0 invr_eq0 (negbTE (scale_neq0 i)) orbF zeros parity_checks_data.
have scaled : H = diag_mx scale *m parity_checks P'.
  apply/matrixP => i j; rewrite mul_diag_mx mxE; case: (split_ordP j) => t ->.
    by rewrite parity_checks_data [P' _ _]mxE mulrC divfK.
  rewrite parity_checks_unit mxE mulrNN; have [<-|it] := eqVneq i t; first by rewrite mulr1.
  by apply/eqP; rewrite mulr0 zeros parity_checks_unit_eq0.
by apply/independentP => x Hx; apply: free; rewrite /in_null_space scaled -mulmxA Hx mulmx0.
Qed.

Lemma matchings_tell_what_works_holds : matchings_tell_what_works.
Proof.
move=> F r N M; split=> S; apply: tells_what_works_intro.
- by move=> E H; apply: independent_allowed.
- by move=> E z z0 z1 /(allowed_independent z0 z1).
- by move=> E G; apply: gives_back_allowed.
- by move=> E z z0 z1 /(allowed_gives_back z0 z1).
- move=> E P zeros; apply: independent_allowed => i j.
  by case: (split_ordP j) => t ->; rewrite ?parity_checks_data ?parity_checks_unit_eq0.
- by move=> E z z0 z1 /(allowed_independent z0 z1)[H]; apply: scale_to_parity_rows.
Qed.

(** ** Counting at the largest size *)

Lemma decided_at_intro N size (allowed recovered : pred {set 'I_N}) :
  (forall S, recovered S -> allowed S) ->
  (forall S part : {set 'I_N}, part \subset S -> recovered S -> recovered part) ->
  (forall S, allowed S -> exists L : {set 'I_N}, [/\ S \subset L, #|L| = size & allowed L]) ->
  decided_at size allowed recovered.
Proof.
move=> sound parts grow; split=> //; split=> [all|counts S /grow[L [sub sizeL ok]]].
  by apply: eq_card => S; rewrite !inE; congr (_ && _); apply/idP/idP => [/sound|/all].
apply: parts sub _; move/subset_cardP: counts => same.
have /same/(_ L) : [set S | recovered S & #|S| == size] \subset [set S | allowed S & #|S| == size].
  by apply/subsetP => S'; rewrite !inE => /andP[/sound->].
by rewrite !inE ok sizeL eqxx andbT.
Qed.

Lemma counts_decide_holds : counts_decide.
Proof.
move=> F r N M; split; apply: decided_at_intro.
- by move=> S; apply: independent_allowed.
- exact: independent_subset.
- move=> S /existsP[P /andP[/grow_matching[Q [mQ size sub]] /eqP<-]].
  exists (matched_columns Q); rewrite (card_matched_columns mQ); split=> //.
  by apply/existsP; exists Q; rewrite mQ /=.
- by move=> S; apply: gives_back_allowed.
- move=> S part sub /gives_backP none; apply/gives_backP => u inside.
  exact: none (subset_trans inside sub).
- move=> S /existsP[P /and3P[mP all_rows outside]]; exists (~: matched_columns P); split.
  + by rewrite subsetC.
  + rewrite cardsCs setCK (card_matched_columns mP) -(card_matched_rows mP) (eqP all_rows).
    by rewrite cardsT !card_ord.
  + by apply/existsP; exists P; rewrite mP all_rows setCK subxx.
Qed.

Lemma largest_matching_parity (F : fieldType) r k (P : 'M[F]_(r, k)) :
  largest_matching (parity_checks P) = r.
Proof.
apply/eqP; rewrite eqn_leq; apply/andP; split.
  by apply/bigmax_leqP => Q /card_matched_rows<-; rewrite -[X in (_ <= X)%N]card_ord max_card.
have units : matching (parity_checks P) (entries id (@rshift k r)).
  by apply: entries_matching => // [|t]; [apply: rshift_inj | rewrite parity_checks_unit_eq0 eqxx].
by apply: leq_trans (leq_bigmax_cond _ units); rewrite card_imset ?card_ord // => t u [].
Qed.

Lemma finding_matchings_holds : finding_matchings.
Proof.
move=> F r N M S; split; last exact: largest_matching_parity.
- by move=> ok part; apply: allowed_subset ok.
- have [[grow _] _] := counts_decide_holds M; move=> /grow[L [sub <- ok]] maximal.
  suff -> : S = L by [].
  apply/eqP; rewrite eqEsubset sub; apply/subsetP => j jL; apply: contraT => /maximal.
  by rewrite (allowed_subset ok) // subUset sub1set jL.
- apply: contraL => /existsP[P /andP[mP /eqP<-]]; have /matchingP[nonzero _ _] := mP.
  rewrite -leqNgt (card_matched_columns mP) -(card_matched_rows mP).
  apply/subset_leq_card/subsetP => i /matched_rowsP[j ij]; rewrite inE; apply/exists_inP.
  by exists j; [apply/matched_columnsP; exists i | apply: nonzero].
- move=> size; apply: eq_existsb => P; case mP : (matching M P) => //=.
  rewrite [RHS]eqEcard andbC eqEcard subsetT cardsT card_ord size.
  by rewrite (card_matched_rows mP) (card_matched_columns mP).
Qed.

(** ** Systematic generators *)

(** A matching P of A that avoids the columns T gives a matching of B within T. Row t takes its
    unit column b t if that is in T. If P matches b t to row i, then row t takes a i instead. *)
Section Flip.
Variables (F : fieldType) (k r N : nat) (A : 'M[F]_(k, N)) (B : 'M[F]_(r, N)).
Variables (a : 'I_k -> 'I_N) (b : 'I_r -> 'I_N) (P : {set 'I_k * 'I_N}) (T : {set 'I_N}).

Definition flip : {set 'I_r * 'I_N} :=
  [set e | e.2 \in T & (e.2 == b e.1) || [exists i, (e.2 == a i) && ((i, b e.1) \in P)]].

Lemma flipP t j :
  reflect (j \in T /\ (j = b t \/ exists2 i, j = a i & (i, b t) \in P)) ((t, j) \in flip).
Proof.
rewrite inE /=; apply: (iffP andP) => -[jT cases]; split=> //.
  by case/predU1P: cases => [|/existsP[i /andP[/eqP]]]; [left | right; exists i].
by apply/predU1P; case: cases => [|[i -> ?]]; [left | right; apply/existsP; exists i; rewrite eqxx].
Qed.

Lemma flip_matching :
  (forall i t, a i != b t) ->
  (forall i i', (A i (a i') != 0) = (i == i')) -> (forall t t', (B t (b t') != 0) = (t == t')) ->
  (forall i t, (B t (a i) != 0) = (A i (b t) != 0)) ->
  matching A P -> matched_columns P \subset ~: T -> matching B flip.
Proof.
move=> apart unitA unitB cross /matchingP[nonzero by_row by_column] /subsetP outside.
have a_inj : injective a by move=> i i' same; apply/eqP; rewrite -unitA -same unitA.
have b_inj : injective b by move=> t t' same; apply/eqP; rewrite -unitB -same unitB.
have avoid i j : (i, j) \in P -> j \in T -> False.
  by move=> ij; apply/negP; rewrite -in_setC; apply/outside/matched_columnsP; exists i.
apply/matchingP; split=> [t j|t j j'|t t' j].
- by case/flipP=> _ [->|[i -> /nonzero]]; rewrite ?unitB ?cross.
- case/flipP=> + [ej|[i ej it]] /flipP[+ [ej'|[i' ej' it']]]; rewrite ej ej' //.
  + by move/(avoid _ _ it').
  + by move=> _ /(avoid _ _ it).
  + by rewrite (by_column _ _ _ it it').
- case/flipP=> _ [->|[i -> it]] /flipP[_ [same|[i' same it']]].
  + exact: b_inj.
  + by have := apart i' t; rewrite same eqxx.
  + by have := apart i t'; rewrite same eqxx.
  + by rewrite (a_inj _ _ same) in it; apply/b_inj/(by_row _ _ _ it).
Qed.
End Flip.

Lemma systematic_generators_holds : systematic_generators.
Proof.
move=> F k r N G H data parity cover apart unitG unitH cross S.
apply/existsP/existsP => [[P /and3P[mP /eqP all_rows outside]]|[Q /andP[mQ /eqP columnsQ]]].
  exists (flip data parity P S); rewrite (flip_matching apart unitG) //=.
  apply/eqP/setP => j; apply/matched_columnsP/idP => [[t /flipP[]] //|jS].
  have [[i ji]|[t jt]] := cover j; last by exists t; apply/flipP; auto.
  (* The row of a lost data shard is matched to a parity shard. *)
  have /matched_rowsP[j' ij'] : i \in matched_rows P by rewrite all_rows inE.
  have [[i' ji']|[t jt]] := cover j'; last first.
    by exists t; apply/flipP; split=> //; right; exists i; rewrite -?jt.
  have /matchingP[/(_ _ _ ij') + _ _] := mP; rewrite ji' unitG => /eqP ii'.
  have /(subsetP outside) : j' \in matched_columns P by apply/matched_columnsP; exists i.
  by rewrite inE ji' -ii' -ji jS.
exists (flip parity data Q (~: S)); apply/and3P; split.
- by apply: (flip_matching _ unitH) => // [t i|]; [rewrite eq_sym | rewrite setCK columnsQ].
- rewrite -subTset; apply/subsetP => i _; apply/matched_rowsP.
  have [|kept] := boolP (data i \in S); last by exists (data i); apply/flipP; rewrite inE; auto.
  (* The check of a lost data shard has not lost its parity shard. *)
  rewrite -columnsQ => /matched_columnsP[t ti]; exists (parity t); apply/flipP.
  split; last by right; exists t.
  rewrite inE; apply: contra (apart i t) => /matched_columnsP[t' tt'].
  have /matchingP[/(_ _ _ tt') + by_row _] := mQ; rewrite unitH => /eqP same.
  by rewrite same in tt'; rewrite (by_row _ _ _ ti tt').
- by apply/subsetP => j /matched_columnsP[i /flipP[]].
Qed.

(** ** Parity rows *)

Section Superregular.
Variables (F : fieldType) (r k : nat) (P : 'M[F]_(r, k)).
Local Notation H := (parity_checks P).

Lemma minor_times s (f : 'I_s -> 'I_r) (g : 'I_s -> 'I_k) (v : 'rV_s) :
  mxsub f g P *m v^T = rowsub f (P *m (spread g v)^T).
Proof. by rewrite mul_spread -mul_rowsub_mx -mxsubrc. Qed.

(** Erase the columns of the minor, and the parity shards of all other rows. *)
Lemma recovering_superregular :
  (forall S, allowed_by_checks H S -> independent H S) -> superregular P.
Proof.
move=> recovers s f g f_inj g_inj [pi /forallP term].
pose h i := if [pick t | f t == i] is Some t then lshift r (g (pi t)) else rshift k i.
have /recovers/independentP none : allowed_by_checks H [set h i | i : 'I_r].
  apply/existsP; exists (entries id h); rewrite columns_of_entries eqxx andbT.
  apply: entries_matching => // [i i'|i]; rewrite /h.
    case: pickP => [t /eqP<-|_]; case: pickP => [t' /eqP<-|_] /eqP; rewrite eq_shift // => /eqP //.
    by move/g_inj/perm_inj->.
  case: pickP => [t /eqP<-|_]; last by rewrite parity_checks_unit_eq0 eqxx.
  by have := term t; rewrite parity_checks_data mxE.
apply/det_neq0P => v; rewrite minor_times => /colP null; apply: (spread_eq0 g_inj).
suff /eqP : row_mx (spread g v) (P *m (spread g v)^T)^T = 0 by rewrite row_mx_eq0 => /andP[/eqP].
apply: none; first by apply/parity_codeword; rewrite trmxK.
apply/subsetP => j; rewrite inE; case: (split_ordP j) => [c|i] ->.
  rewrite row_mxEl => /(contra_neqT (@spread_off _ _ _ _ _ _))/codomP[t ->].
  apply/imsetP; exists (f (pi^-1 t))%g; rewrite // /h.
  by case: pickP => [u /eqP/f_inj->|/(_ (pi^-1 t)%g)]; rewrite ?permKV ?eqxx.
rewrite row_mxEr mxE => nonzero; apply/imsetP; exists i; rewrite // /h; case: pickP => // t /eqP ti.
by have := null t; rewrite mxE ti [RHS]mxE => /eqP; rewrite (negbTE nonzero).
Qed.

(** The lost data shards, with the rows matched to them, make a non-trivial minor. The parity
    shards of these rows survive, so the minor kills the data of a codeword within the pattern. *)
Lemma superregular_recovers S : superregular P -> allowed_by_checks H S -> independent H S.
Proof.
move=> regular /existsP[Q /andP[/matchingP[nonzero by_row by_column] /eqP<-]].
pose D := [set e | (e.1, lshift r e.2) \in Q].
have nonzeroP i j : (i, j) \in D -> P i j != 0.
  by rewrite inE => /nonzero; rewrite parity_checks_data.
have /matching_entries[f [g [f_inj g_inj inD listD]]] : matching P D.
  apply/matchingP; split=> // [i j j'|i i' j]; rewrite !inE /=; last exact: by_column.
  by move=> /by_row/[apply]/lshift_inj.
have /det_neq0P invertible : \det (mxsub f g P) != 0.
  by apply: regular => //; exists 1%g; apply/forallP => t; rewrite perm1 mxE nonzeroP.
apply/independentP => x; rewrite -[x]hsubmxK; move: (lsubmx x) (rsubmx x) => d p.
move=> /parity_codeword codeword /subsetP inside.
have matched j : row_mx d p 0 j != 0 -> exists i, (i, j) \in Q.
  by move=> lost; apply/matched_columnsP/inside; rewrite inE.
have cut : spread g (colsub g d) = d.
  apply: spread_cut => // j; rewrite inE -(row_mxEl d p) => /matched[i ij].
  have : (i, j) \in entries f g by rewrite -listD inE.
  by case/imsetP=> t _ [_ ->]; apply: codom_f.
suff d0 : d = 0 by rewrite -[p]trmxK -codeword d0 trmx0 mulmx0 trmx0 row_mx0.
rewrite -cut (invertible (colsub g d)) /spread ?mul0mx // minor_times cut codeword.
apply/colP => t; rewrite !mxE -(row_mxEr d p); apply/eqP; apply: contraT => /matched[i it].
have := nonzero _ _ it; rewrite parity_checks_unit_eq0 negbK => /eqP same; rewrite same in it.
by have := inD t; rewrite inE => /(by_row _ _ _ it)/eqP; rewrite eq_shift.
Qed.
End Superregular.

Theorem allowed_patterns : allowed_patterns_statement.
Proof.
split; first exact: meaning_of_gives_back_holds.
split; first exact: matchings_tell_what_works_holds.
split; first exact: counts_decide_holds.
split; first exact: finding_matchings_holds.
split=> [|F r k P]; first exact: systematic_generators_holds.
by split=> [|regular S]; [apply: recovering_superregular | apply: superregular_recovers].
Qed.
